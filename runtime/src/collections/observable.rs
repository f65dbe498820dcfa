//! `ObservableCollection(Of T)`, and the event that tells how it changed.

use super::{CollectionOf, CollectionOfVirtuals, List};
use crate::prelude::*;

enumeration! {
    pub struct NotifyCollectionChangedAction(i32): "System.Collections.Specialized.NotifyCollectionChangedAction" {
        ADD = 0 => "Add",
        REMOVE = 1 => "Remove",
        REPLACE = 2 => "Replace",
        MOVE = 3 => "Move",
        RESET = 4 => "Reset",
    }
}

pub trait INotifyCollectionChanged {
    fn add_collection_changed(&self, value: &Ref<NotifyCollectionChangedEventHandler>);
    fn remove_collection_changed(&self, value: &Ref<NotifyCollectionChangedEventHandler>);
}

interface!(INotifyCollectionChanged, "System.Collections.Specialized.INotifyCollectionChanged");

delegate!(pub NotifyCollectionChangedEventHandler(sender: &Object, e: &Ref<NotifyCollectionChangedEventArgs>),
    "System.Collections.Specialized.NotifyCollectionChangedEventHandler");

/// An index, and the item that came or went there.
type Side = Option<(i32, Object)>;

#[repr(C)]
pub struct NotifyCollectionChangedEventArgs {
    base: EventArgs,
    action: NotifyCollectionChangedAction,
    old: Side,
    new: Side,
}

class!(NotifyCollectionChangedEventArgs: EventArgs,
    "System.Collections.Specialized.NotifyCollectionChangedEventArgs");

fn items_of(side: &Side) -> Ref<dyn IObjectList> {
    side.as_ref().map(|(_, item)| Array::from([item.clone()]).convert()).unwrap_or_default()
}

impl NotifyCollectionChangedEventArgs {
    pub fn action(&self) -> NotifyCollectionChangedAction {
        self.action
    }

    pub fn new_items(&self) -> Ref<dyn IObjectList> {
        items_of(&self.new)
    }

    pub fn old_items(&self) -> Ref<dyn IObjectList> {
        items_of(&self.old)
    }

    pub fn new_starting_index(&self) -> i32 {
        self.new.as_ref().map_or(-1, |&(index, _)| index)
    }

    pub fn old_starting_index(&self) -> i32 {
        self.old.as_ref().map_or(-1, |&(index, _)| index)
    }
}

#[repr(C)]
#[derive(Clone, Default)]
pub struct ObservableCollection<T: Value> {
    base: CollectionOf<T>,
    handlers: Var<Ref<NotifyCollectionChangedEventHandler>>,
    property_handlers: Var<Ref<PropertyChangedEventHandler>>,
}

class!(ObservableCollection<T>: CollectionOf<T>, "System.Collections.ObjectModel.ObservableCollection`1",
    overrides [dyn CollectionOfVirtuals<T>], implements [dyn INotifyCollectionChanged, dyn INotifyPropertyChanged],
    new ObservableCollection::<T>::new);

impl<T: Value> ObservableCollection<T> {
    constructors! {
        new => init();
        new_from => init_from(collection: &Ref<dyn IEnumerable<T>>);
    }

    pub fn init(&self) {
        self.base.init();
    }

    pub fn init_from(&self, collection: &Ref<dyn IEnumerable<T>>) {
        self.base.init_with_list(&List::new_from(collection).cast());
    }

    pub fn add_collection_changed(&self, value: &Ref<NotifyCollectionChangedEventHandler>) {
        self.handlers.set(self.handlers.get().combine(value));
    }

    pub fn remove_collection_changed(&self, value: &Ref<NotifyCollectionChangedEventHandler>) {
        self.handlers.set(self.handlers.get().remove(value));
    }

    /// `Move`.
    pub fn relocate(&self, old_index: i32, new_index: i32) {
        let (old, item) = (self.side(old_index), self.item(old_index));
        self.base.remove_item_impl(old_index);
        self.base.insert_item_impl(new_index, item);
        self.announce(NotifyCollectionChangedAction::MOVE, old, self.side(new_index));
    }

    fn side(&self, index: i32) -> Side {
        Some((index, self.item(index).to_object()))
    }

    fn announce(&self, action: NotifyCollectionChangedAction, old: Side, new: Side) {
        if let Some(handlers) = Ref::target(&self.property_handlers.get()) {
            let has_resized = old.is_none() || new.is_none();
            for name in has_resized.then(|| s!("Count")).into_iter().chain([s!("Item[]")]) {
                handlers.invoke(&self.to_object(), &PropertyChangedEventArgs::new(name));
            }
        }
        if let Some(handlers) = Ref::target(&self.handlers.get()) {
            let change =
                NotifyCollectionChangedEventArgs { base: EventArgs::default(), action, old, new };
            handlers.invoke(&self.to_object(), &Ref::new(change));
        }
    }
}

impl<T: Value> INotifyCollectionChanged for ObservableCollection<T> {
    fn add_collection_changed(&self, value: &Ref<NotifyCollectionChangedEventHandler>) {
        Self::add_collection_changed(self, value);
    }

    fn remove_collection_changed(&self, value: &Ref<NotifyCollectionChangedEventHandler>) {
        Self::remove_collection_changed(self, value);
    }
}

impl<T: Value> INotifyPropertyChanged for ObservableCollection<T> {
    fn add_property_changed(&self, value: &Ref<PropertyChangedEventHandler>) {
        self.property_handlers.set(self.property_handlers.get().combine(value));
    }

    fn remove_property_changed(&self, value: &Ref<PropertyChangedEventHandler>) {
        self.property_handlers.set(self.property_handlers.get().remove(value));
    }
}

impl<T: Value> CollectionOfVirtuals<T> for ObservableCollection<T> {
    fn clear_items_impl(&self) {
        self.base.clear_items_impl();
        self.announce(NotifyCollectionChangedAction::RESET, None, None);
    }

    fn insert_item_impl(&self, index: i32, item: T) {
        self.base.insert_item_impl(index, item);
        self.announce(NotifyCollectionChangedAction::ADD, None, self.side(index));
    }

    fn remove_item_impl(&self, index: i32) {
        let old = self.side(index);
        self.base.remove_item_impl(index);
        self.announce(NotifyCollectionChangedAction::REMOVE, old, None);
    }

    fn replace_item_impl(&self, index: i32, item: T) {
        let old = self.side(index);
        self.base.replace_item_impl(index, item);
        self.announce(NotifyCollectionChangedAction::REPLACE, old, self.side(index));
    }
}
