//! `PriorityQueue`. It is a heap with four children to a node, as .NET's is, so that elements of
//! equal priority come out in the same order.

use super::deliver;
use super::list::checked_capacity;
use crate::prelude::*;

const ARITY: usize = 4;

type Pairs<E, P> = Ref<dyn IEnumerable<ValueTuple2<E, P>>>;

#[repr(C)]
#[derive(Clone, Default)]
pub struct PriorityQueue<E: Value, P: Value> {
    base: Header,
    heap: Guarded<Heap<E, P>>,
}

class!(PriorityQueue<E, P>: Header, "System.Collections.Generic.PriorityQueue`2",
    new PriorityQueue::<E, P>::new);

#[derive(Clone, Default)]
struct Heap<E, P: Value> {
    nodes: Vec<(E, P)>,
    comparer: Ref<dyn IComparer<P>>,
}

impl<E, P: Value> Heap<E, P> {
    #[inline]
    fn precedes(&self, a: usize, b: usize) -> bool {
        self.comparer.order(&self.nodes[a].1, &self.nodes[b].1) < 0
    }

    fn push(&mut self, node: (E, P)) {
        let mut index = self.nodes.len();
        self.nodes.push(node);
        while index > 0 && self.precedes(index, (index - 1) / ARITY) {
            self.nodes.swap(index, (index - 1) / ARITY);
            index = (index - 1) / ARITY;
        }
    }

    fn pop(&mut self) -> Option<(E, P)> {
        let first = (!self.nodes.is_empty()).then(|| self.nodes.swap_remove(0));
        self.sink(0);
        first
    }

    fn replace_first(&mut self, node: (E, P)) -> E {
        let (first, _) = std::mem::replace(&mut self.nodes[0], node);
        self.sink(0);
        first
    }

    fn sink(&mut self, mut index: usize) {
        loop {
            let children = ARITY * index + 1..self.nodes.len().min(ARITY * (index + 1) + 1);
            match children
                .reduce(|least, child| if self.precedes(child, least) { child } else { least })
            {
                Some(least) if self.precedes(least, index) => {
                    self.nodes.swap(least, index);
                    index = least;
                }
                _ => return,
            }
        }
    }

    /// An empty heap is built in one pass, which orders equal priorities differently.
    fn extend(&mut self, nodes: Vec<(E, P)>) {
        if !self.nodes.is_empty() {
            return nodes.into_iter().for_each(|node| self.push(node));
        }
        self.nodes = nodes;
        (0..self.nodes.len().div_ceil(ARITY)).rev().for_each(|index| self.sink(index));
    }
}

fn empty() -> ! {
    fail::invalid_operation("Queue empty.")
}

fn deliver_both<E: Value, P: Value>(
    node: Option<(E, P)>,
    element: &Var<E>,
    priority: &Var<P>,
) -> bool {
    let (found_element, found_priority) = node.unzip();
    deliver(found_element, element) & deliver(found_priority, priority)
}

impl<E: Value, P: Value> PriorityQueue<E, P> {
    constructors! {
        new => init();
        new_with_capacity => init_with_capacity(initial_capacity: i32);
        new_with_comparer => init_with_comparer(comparer: &Ref<dyn IComparer<P>>);
        new_with_capacity_comparer => init_with_capacity_comparer(initial_capacity: i32, comparer: &Ref<dyn IComparer<P>>);
        new_from => init_from(items: &Pairs<E, P>);
        new_from_with => init_from_with(items: &Pairs<E, P>, comparer: &Ref<dyn IComparer<P>>);
    }

    pub fn init(&self) {}

    pub fn init_with_capacity(&self, initial_capacity: i32) {
        let capacity = checked_capacity(initial_capacity);
        self.heap.lock().nodes.reserve(capacity);
    }

    pub fn init_with_comparer(&self, comparer: &Ref<dyn IComparer<P>>) {
        self.heap.lock().comparer = comparer.clone();
    }

    pub fn init_with_capacity_comparer(
        &self,
        initial_capacity: i32,
        comparer: &Ref<dyn IComparer<P>>,
    ) {
        self.init_with_capacity(initial_capacity);
        self.init_with_comparer(comparer);
    }

    pub fn init_from(&self, items: &Pairs<E, P>) {
        self.enqueue_range(items);
    }

    pub fn init_from_with(&self, items: &Pairs<E, P>, comparer: &Ref<dyn IComparer<P>>) {
        self.init_with_comparer(comparer);
        self.enqueue_range(items);
    }

    #[inline]
    pub fn count(&self) -> i32 {
        self.heap.lock().nodes.len() as i32
    }

    pub fn comparer(&self) -> Ref<dyn IComparer<P>> {
        self.heap.lock().comparer.or_default()
    }

    /// A copy of the elements, in the order of the heap.
    pub fn unordered_items(&self) -> Ref<dyn IReadOnlyCollection<ValueTuple2<E, P>>> {
        let nodes = self.heap.lock().nodes.clone();
        nodes.into_iter().map(ValueTuple2::from).collect::<Array<_>>().convert()
    }

    pub fn enqueue(&self, element: E, priority: P) {
        self.heap.lock().push((element, priority));
    }

    pub fn enqueue_range(&self, items: &Pairs<E, P>) {
        let nodes = fail::required(items, "items").iterate().map(Into::into).collect();
        self.heap.lock().extend(nodes);
    }

    pub fn enqueue_range_with_priority(&self, elements: &Ref<dyn IEnumerable<E>>, priority: P) {
        let elements = fail::required(elements, "elements").iterate();
        let nodes = elements.map(|element| (element, priority.clone())).collect();
        self.heap.lock().extend(nodes);
    }

    fn first(&self) -> Option<(E, P)> {
        self.heap.lock().nodes.first().cloned()
    }

    pub fn peek(&self) -> E {
        self.first().unwrap_or_else(|| empty()).0
    }

    pub fn try_peek(&self, element: &Var<E>, priority: &Var<P>) -> bool {
        deliver_both(self.first(), element, priority)
    }

    pub fn dequeue(&self) -> E {
        self.heap.with(Heap::pop).unwrap_or_else(|| empty()).0
    }

    pub fn try_dequeue(&self, element: &Var<E>, priority: &Var<P>) -> bool {
        deliver_both(self.heap.with(Heap::pop), element, priority)
    }

    pub fn enqueue_dequeue(&self, element: E, priority: P) -> E {
        let mut heap = self.heap.lock();
        match heap.nodes.first() {
            Some((_, least)) if heap.comparer.order(&priority, least) > 0 => {
                heap.replace_first((element, priority))
            }
            _ => element,
        }
    }

    pub fn dequeue_enqueue(&self, element: E, priority: P) -> E {
        let replace = |heap: &mut Heap<E, P>| {
            (!heap.nodes.is_empty()).then(|| heap.replace_first((element, priority)))
        };
        self.heap.with(replace).unwrap_or_else(|| empty())
    }

    pub fn clear(&self) {
        self.heap.lock().nodes.clear();
    }
}
