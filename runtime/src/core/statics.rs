//! Variables that outlive a call: Static locals, Shared fields and ThreadStatic fields.

use std::any::{Any, TypeId};
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::hash::{BuildHasher, BuildHasherDefault, Hasher};
use std::marker::PhantomData;
use std::ops::Deref;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};

use super::raw::{Entry, RunOnce};
use crate::prelude::*;
use crate::{IncompleteInitialization, Slot, TypeInitializationException};

/// A Static local: a variable, and a `OnceLock` that guards its initializer.
pub struct StaticLocal<T: Value> {
    variable: Var<T>,
    initializer: RunOnce,
}

impl<T: Value> StaticLocal<T> {
    /// Assigns the initializer's value the first time that it is reached.
    ///
    /// Other threads wait for it. If it throws, it is not tried again. If it reaches this point
    /// itself, that throws IncompleteInitialization.
    #[inline(always)]
    pub fn init(&self, initializer: impl FnOnce() -> T) {
        if !self.initializer.is_done() {
            self.run(initializer);
        }
    }

    #[cold]
    fn run(&self, initializer: impl FnOnce() -> T) {
        let mut initializer = Some(initializer);
        run_static_initializer(&self.initializer, &mut || {
            if let Some(initializer) = initializer.take() {
                self.variable.set(initializer());
            }
        });
    }
}

fn run_static_initializer(once: &RunOnce, assign: &mut dyn FnMut()) {
    if once.run(assign) == Entry::FirstReentry {
        throw(IncompleteInitialization::new());
    }
}

impl<T: Value<Cell = Slot<T>>> StaticLocal<T> {
    /// A Static for a `static`. It holds `default` until its initializer runs.
    pub const fn constant(default: T) -> Self {
        StaticLocal { variable: Var::constant(default), initializer: RunOnce::new() }
    }
}

impl<T: Value> Default for StaticLocal<T> {
    #[inline]
    fn default() -> Self {
        StaticLocal { variable: Var::default(), initializer: RunOnce::new() }
    }
}

impl<T: Value> Clone for StaticLocal<T> {
    fn clone(&self) -> Self {
        let initializer = RunOnce::new();
        if self.initializer.is_done() {
            initializer.run(&mut || ());
        }
        StaticLocal { variable: self.variable.clone(), initializer }
    }
}

impl<T: Value> Deref for StaticLocal<T> {
    type Target = Var<T>;

    #[inline(always)]
    fn deref(&self) -> &Var<T> {
        &self.variable
    }
}

/// The Shared fields `S` of a type, behind the guard of their initializers and `Shared Sub New`.
pub struct Shared<S: 'static> {
    fields: OnceLock<S>,
    /// The same, once the initializer has succeeded.
    initialized: OnceLock<&'static S>,
    guard: TypeInitializer,
}

struct TypeInitializer {
    type_name: &'static str,
    once: RunOnce,
    failure: OnceLock<Ref<TypeInitializationException>>,
}

impl<S: Default> Shared<S> {
    pub const fn new(type_name: &'static str) -> Self {
        let once = RunOnce::new();
        let guard = TypeInitializer { type_name, once, failure: OnceLock::new() };
        Shared { fields: OnceLock::new(), initialized: OnceLock::new(), guard }
    }

    /// The fields, once `initializer` has run. The initializer itself sees them as they are so far.
    #[inline(always)]
    pub fn get(&'static self, initializer: fn(&'static S)) -> &'static S {
        match self.initialized.get() {
            Some(fields) => fields,
            None => self.initialize(initializer),
        }
    }

    #[cold]
    fn initialize(&'static self, initializer: fn(&'static S)) -> &'static S {
        let fields = self.fields.get_or_init(S::default);
        self.guard.run(&|| {
            initializer(fields);
            self.initialized.get_or_init(|| fields);
        });
        fields
    }
}

impl TypeInitializer {
    /// An initializer that threw makes every use of the type throw.
    fn run(&self, initializer: &dyn Fn()) {
        self.once.run(&mut || {
            if let Err(cause) = crate::control::catch(initializer) {
                let failure =
                    TypeInitializationException::new(&self.type_name.into(), &cause.into());
                self.failure.get_or_init(|| failure);
            }
        });
        if let Some(failure) = self.failure.get() {
            throw(failure.clone());
        }
    }
}

type Leaked = &'static (dyn Any + Send + Sync);

/// [`Shared::get`] for a generic type, which has fields for each instantiation.
pub fn shared_per_type<S: Default + Send + Sync>(
    type_name: &'static str,
    initializer: fn(&'static S),
) -> &'static S {
    singleton(|| Shared::new(type_name)).get(initializer)
}

/// The one value of type `S`: the Shared fields of an instantiation that has no initializers.
pub fn per_type<S: Default + Send + Sync>() -> &'static S {
    singleton(S::default)
}

/// The one value of type `S`. `create` runs under a lock, so it must run no VB code.
pub(crate) fn singleton<S: Send + Sync>(create: impl Fn() -> S) -> &'static S {
    // The first type to ask for a place keeps it, and is then found without a lock.
    static SHORTCUTS: [OnceLock<Leaked>; 256] = [const { OnceLock::new() }; 256];
    let id = TypeId::of::<S>();
    let place = BuildHasherDefault::<LastWord>::default().hash_one(id) as usize % SHORTCUTS.len();
    let find = || find_singleton(id, &|| Box::leak(Box::new(create())));
    let first: &dyn Any = *SHORTCUTS[place].get_or_init(find);
    let value = first.downcast_ref().or_else(|| (find() as &dyn Any).downcast_ref());
    value.expect("a singleton is filed under its own type")
}

fn find_singleton(id: TypeId, create: &dyn Fn() -> Leaked) -> Leaked {
    static SINGLETONS: Guarded<BTreeMap<TypeId, Leaked>> = Guarded::new(BTreeMap::new());
    *SINGLETONS.lock().entry(id).or_insert_with(create)
}

/// Enough of a hasher for a `TypeId`, which is a hash already.
#[derive(Default)]
struct LastWord(u64);

impl Hasher for LastWord {
    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        self.0 = bytes.last_chunk().copied().map_or(0, u64::from_ne_bytes);
    }

    #[inline]
    fn finish(&self) -> u64 {
        self.0
    }
}

/// A `<ThreadStatic>` field. The variable of a thread that has ended is not freed.
#[derive(Default)]
pub struct ThreadStatic<T> {
    /// Its place in each thread's table, counted from 1 on first use.
    number: OnceLock<usize>,
    value: PhantomData<fn() -> T>,
}

impl<T: Value> ThreadStatic<T> {
    pub const fn new() -> Self {
        ThreadStatic { number: OnceLock::new(), value: PhantomData }
    }
}

impl<T: Value> Deref for ThreadStatic<T> {
    type Target = Var<T>;

    /// This thread's variable.
    fn deref(&self) -> &Var<T> {
        static NEXT: AtomicUsize = AtomicUsize::new(1);
        thread_local!(static VARIABLES: RefCell<BTreeMap<usize, &'static dyn Any>> = RefCell::default());
        let number = *self.number.get_or_init(|| NEXT.fetch_add(1, Ordering::Relaxed));
        let create = || -> &'static dyn Any { Box::leak(Box::<Var<T>>::default()) };
        let variable = VARIABLES.with_borrow_mut(|all| *all.entry(number).or_insert_with(create));
        variable.downcast_ref().expect("each field has a number of its own")
    }
}
