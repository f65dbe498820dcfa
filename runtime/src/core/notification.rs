//! The standard ways in which one object tells others of something.

use crate::prelude::*;

pub trait INotifyPropertyChanged {
    fn add_property_changed(&self, value: &Ref<PropertyChangedEventHandler>);
    fn remove_property_changed(&self, value: &Ref<PropertyChangedEventHandler>);
}

interface!(INotifyPropertyChanged, "System.ComponentModel.INotifyPropertyChanged");

delegate!(pub PropertyChangedEventHandler(sender: &Object, e: &Ref<PropertyChangedEventArgs>),
    "System.ComponentModel.PropertyChangedEventHandler");

#[repr(C)]
#[derive(Clone, Default)]
pub struct PropertyChangedEventArgs {
    base: EventArgs,
    property_name: Var<Str>,
}

class!(PropertyChangedEventArgs: EventArgs, "System.ComponentModel.PropertyChangedEventArgs");

impl PropertyChangedEventArgs {
    constructors! {
        new => init(property_name: &Str);
    }

    pub fn init(&self, property_name: &Str) {
        self.property_name.set(property_name.clone());
    }

    pub fn property_name(&self) -> Str {
        self.property_name.get()
    }
}

delegate!(pub CancelEventHandler(sender: &Object, e: &Ref<CancelEventArgs>),
    "System.ComponentModel.CancelEventHandler");

#[repr(C)]
#[derive(Clone, Default)]
pub struct CancelEventArgs {
    base: EventArgs,
    cancel: Var<bool>,
}

class!(CancelEventArgs: EventArgs, "System.ComponentModel.CancelEventArgs", new CancelEventArgs::new);

impl CancelEventArgs {
    constructors! {
        new => init();
        new_with_cancel => init_with_cancel(cancel: bool);
    }

    pub fn init(&self) {}

    pub fn init_with_cancel(&self, cancel: bool) {
        self.set_cancel(cancel);
    }

    pub fn cancel(&self) -> bool {
        self.cancel.get()
    }

    pub fn set_cancel(&self, value: bool) {
        self.cancel.set(value);
    }
}

pub trait IProgress<T: Value> {
    fn report(&self, value: T);
}

interface!(IProgress<T>, "System.IProgress`1", variance [In] erased dyn IProgress<Object>);

impl<T: Value, U: Value> IProgress<T> for Variant<dyn IProgress<U>> {
    fn report(&self, value: T) {
        self.target::<dyn IProgress<T>>().report(value.convert());
    }
}

pub trait IObserver<T: Value> {
    fn on_next(&self, value: T);
    fn on_error(&self, error: &Ref<Exception>);
    fn on_completed(&self);
}

interface!(IObserver<T>, "System.IObserver`1", variance [In] erased dyn IObserver<Object>);

impl<T: Value, U: Value> IObserver<T> for Variant<dyn IObserver<U>> {
    fn on_next(&self, value: T) {
        self.target::<dyn IObserver<T>>().on_next(value.convert());
    }

    fn on_error(&self, error: &Ref<Exception>) {
        self.target::<dyn IObserver<T>>().on_error(error);
    }

    fn on_completed(&self) {
        self.target::<dyn IObserver<T>>().on_completed();
    }
}

pub trait IObservable<T: Value> {
    fn subscribe(&self, observer: &Ref<dyn IObserver<T>>) -> Ref<dyn IDisposable>;
}

interface!(IObservable<T>, "System.IObservable`1");
