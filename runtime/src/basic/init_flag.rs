//! What guards the initializer of a Static local in desugared VB.

use crate::prelude::*;

#[repr(C)]
#[derive(Default)]
pub struct StaticLocalInitFlag {
    base: Header,
    state: Var<i16>,
}

class!(StaticLocalInitFlag: Header, "Microsoft.VisualBasic.CompilerServices.StaticLocalInitFlag");

impl StaticLocalInitFlag {
    pub fn new() -> Ref<Self> {
        Ref::new(Self::default())
    }

    pub fn state(&self) -> i16 {
        self.state.get()
    }

    pub fn set_state(&self, state: i16) {
        self.state.set(state);
    }
}
