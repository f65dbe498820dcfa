//! `Progress(Of T)`. Without a synchronization context, its handler runs on the thread pool.

use crate::prelude::*;
use crate::threading::queue_job;

#[repr(C)]
pub struct Progress<T: Value> {
    base: Header,
    handler: Ref<Action1<T>>,
}

class!(Progress<T>: Header, "System.Progress`1", implements [dyn IProgress<T>]);

impl<T: Value> Progress<T> {
    pub fn new(handler: &Ref<Action1<T>>) -> Ref<Self> {
        Ref::new(Progress {
            base: Header::default(),
            handler: fail::required(handler, "handler").me(),
        })
    }
}

impl<T: Value> IProgress<T> for Progress<T> {
    fn report(&self, value: T) {
        let handler = self.handler.clone();
        queue_job(Box::new(move || handler.invoke(value)));
    }
}
