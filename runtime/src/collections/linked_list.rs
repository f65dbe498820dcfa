//! `LinkedList(Of T)`.
//!
//! Its nodes refer to each other and to the list, so they are freed only once they are removed.

use super::forwarding::{collection, countable};
use super::tracked::{Tracked, walk};
use crate::prelude::*;

type Node<T> = Ref<LinkedListNode<T>>;

#[repr(C)]
#[derive(Default)]
pub struct LinkedListNode<T: Value> {
    base: Header,
    value: Var<T>,
    list: Var<Ref<LinkedList<T>>>,
    next: Var<Node<T>>,
    previous: Var<Node<T>>,
}

class!(LinkedListNode<T>: Header, "System.Collections.Generic.LinkedListNode`1");

impl<T: Value> LinkedListNode<T> {
    pub fn new(value: T) -> Ref<Self> {
        Ref::new(Self { value: Var::new(value), ..Self::default() })
    }

    pub fn value(&self) -> T {
        self.value.get()
    }

    pub fn set_value(&self, value: T) {
        self.value.set(value);
    }

    pub fn list(&self) -> Ref<LinkedList<T>> {
        self.list.get()
    }

    pub fn next(&self) -> Node<T> {
        self.next.get()
    }

    pub fn previous(&self) -> Node<T> {
        self.previous.get()
    }
}

#[repr(C)]
#[derive(Default)]
pub struct LinkedList<T: Value> {
    base: Header,
    first: Var<Node<T>>,
    last: Var<Node<T>>,
    /// Links change only under its lock.
    size: Tracked<i32>,
}

class!(LinkedList<T>: Header, "System.Collections.Generic.LinkedList`1",
    implements [dyn IEnumerable<T>, dyn ICollection<T>, dyn IReadOnlyCollection<T>,
        dyn IObjectEnumerable, dyn IObjectCollection],
    new LinkedList::<T>::new);
countable!(LinkedList<T>, T);
collection!(LinkedList<T>, T, read_only false, add_last);

impl<T: Value> LinkedList<T> {
    constructors! {
        new => init();
        new_from => init_from(collection: &Ref<dyn IEnumerable<T>>);
    }

    pub fn init(&self) {}

    pub fn init_from(&self, collection: &Ref<dyn IEnumerable<T>>) {
        for value in fail::required(collection, "collection").iterate() {
            self.add_last(value);
        }
    }

    pub fn count(&self) -> i32 {
        self.size.with(|size| *size)
    }

    pub fn first(&self) -> Node<T> {
        self.first.get()
    }

    pub fn last(&self) -> Node<T> {
        self.last.get()
    }

    pub fn iter(&self) -> impl Iterator<Item = T> + use<T> {
        let first = self.first();
        walk(
            self.me::<Self>(),
            |this| &this.size,
            move |_, visited: &mut Node<T>| {
                let next = Ref::target(visited).map_or_else(|| first.clone(), LinkedListNode::next);
                let value = Ref::target(&next)?.value();
                *visited = next;
                Some(value)
            },
        )
    }

    /// Makes the two neighbours. Nothing stands for an end of the list.
    fn link(&self, before: &Node<T>, after: &Node<T>) {
        Ref::target(before).map_or(&self.first, |node| &node.next).set(after.clone());
        Ref::target(after).map_or(&self.last, |node| &node.previous).set(before.clone());
    }

    fn insert(&self, before: &Node<T>, node: &Node<T>, after: &Node<T>) {
        if !fail::required(node, "node").list().is_nothing() {
            fail::invalid_operation("The LinkedList node already belongs to a LinkedList.");
        }
        node.list.set(self.me());
        self.size.change(|size| {
            self.link(before, node);
            self.link(node, after);
            *size += 1;
        });
    }

    fn member<'a>(&self, node: &'a Node<T>) -> &'a LinkedListNode<T> {
        if !fail::required(node, "node").list().is(&self.me::<Self>()) {
            fail::invalid_operation("The LinkedList node does not belong to current LinkedList.");
        }
        node
    }

    pub fn add_first_node(&self, node: &Node<T>) {
        self.insert(&Ref::NOTHING, node, &self.first());
    }

    pub fn add_last_node(&self, node: &Node<T>) {
        self.insert(&self.last(), node, &Ref::NOTHING);
    }

    pub fn add_after_node(&self, node: &Node<T>, new_node: &Node<T>) {
        self.insert(node, new_node, &self.member(node).next());
    }

    pub fn add_before_node(&self, node: &Node<T>, new_node: &Node<T>) {
        self.insert(&self.member(node).previous(), new_node, node);
    }

    pub fn add_first(&self, value: T) -> Node<T> {
        added(value, |new| self.add_first_node(new))
    }

    pub fn add_last(&self, value: T) -> Node<T> {
        added(value, |new| self.add_last_node(new))
    }

    pub fn add_after(&self, node: &Node<T>, value: T) -> Node<T> {
        added(value, |new| self.add_after_node(node, new))
    }

    pub fn add_before(&self, node: &Node<T>, value: T) -> Node<T> {
        added(value, |new| self.add_before_node(node, new))
    }

    pub fn find(&self, value: T) -> Node<T> {
        search(self.first(), LinkedListNode::next, &value)
    }

    pub fn find_last(&self, value: T) -> Node<T> {
        search(self.last(), LinkedListNode::previous, &value)
    }

    pub fn contains(&self, value: T) -> bool {
        !self.find(value).is_nothing()
    }

    pub fn remove(&self, value: T) -> bool {
        let node = self.find(value);
        if !node.is_nothing() {
            self.remove_node(&node);
        }
        !node.is_nothing()
    }

    pub fn remove_node(&self, node: &Node<T>) {
        let node = self.member(node);
        self.size.change(|size| {
            self.link(&node.previous(), &node.next());
            *size -= 1;
        });
        node.list.set(Ref::NOTHING);
        node.next.set(Ref::NOTHING);
        node.previous.set(Ref::NOTHING);
    }

    pub fn remove_first(&self) {
        self.remove_end(&self.first());
    }

    pub fn remove_last(&self) {
        self.remove_end(&self.last());
    }

    fn remove_end(&self, node: &Node<T>) {
        if node.is_nothing() {
            fail::invalid_operation("The LinkedList is empty.");
        }
        self.remove_node(node);
    }

    pub fn clear(&self) {
        while self.count() > 0 {
            self.remove_first();
        }
    }
}

fn added<T: Value>(value: T, add: impl FnOnce(&Node<T>)) -> Node<T> {
    let node = LinkedListNode::new(value);
    add(&node);
    node
}

fn search<T: Value>(
    mut node: Node<T>,
    step: fn(&LinkedListNode<T>) -> Node<T>,
    value: &T,
) -> Node<T> {
    while !node.is_nothing() && !T::default_equals(&node.value(), value) {
        node = step(&node);
    }
    node
}
