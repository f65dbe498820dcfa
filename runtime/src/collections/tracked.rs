//! The state of a collection, with the version that lets an enumeration notice a change.

use crate::prelude::*;

/// No VB code runs under its lock, but for the comparer of a keyed collection.
#[derive(Clone, Default)]
pub(super) struct Tracked<S>(Guarded<Versioned<S>>);

#[derive(Clone, Default)]
struct Versioned<S> {
    state: S,
    version: u32,
}

impl<S> Tracked<S> {
    pub(super) fn new(state: S) -> Self {
        Tracked(Guarded::new(Versioned { state, version: 0 }))
    }

    /// Reads the state, or alters it in a way that enumerations tolerate.
    #[inline(always)]
    pub(super) fn with<R>(&self, action: impl FnOnce(&mut S) -> R) -> R {
        action(&mut self.0.lock().state)
    }

    /// Alters the state, which ends all enumerations.
    #[inline(always)]
    pub(super) fn change<R>(&self, action: impl FnOnce(&mut S) -> R) -> R {
        let versioned = &mut *self.0.lock();
        versioned.version = versioned.version.wrapping_add(1);
        action(&mut versioned.state)
    }

    /// Like `change`, but an action that gives `Err` has left the state alone.
    #[inline(always)]
    pub(super) fn try_change<R, E>(
        &self,
        action: impl FnOnce(&mut S) -> Result<R, E>,
    ) -> Result<R, E> {
        let versioned = &mut *self.0.lock();
        let result = action(&mut versioned.state);
        versioned.version = versioned.version.wrapping_add(result.is_ok().into());
        result
    }
}

/// Enumerates a collection. `step` gives the element at a position, and advances that.
#[inline]
pub(super) fn walk<C: Class, S, P: Default, T>(
    collection: Ref<C>,
    tracked: impl Fn(&C) -> &Tracked<S>,
    step: impl Fn(&S, &mut P) -> Option<T>,
) -> impl Iterator<Item = T> {
    let version = tracked(&collection).0.lock().version;
    let mut position = P::default();
    std::iter::from_fn(move || {
        let versioned = tracked(&collection).0.lock();
        if versioned.version != version {
            drop(versioned);
            modified();
        }
        step(&versioned.state, &mut position)
    })
}

/// [`walk`] for a collection whose elements are numbered without gaps.
#[inline]
pub(super) fn walk_by_index<C: Class, S, T>(
    collection: Ref<C>,
    tracked: impl Fn(&C) -> &Tracked<S>,
    element: impl Fn(&S, usize) -> Option<T>,
) -> impl Iterator<Item = T> {
    walk(collection, tracked, move |state, index: &mut usize| {
        *index += 1;
        element(state, *index - 1)
    })
}

#[cold]
fn modified() -> ! {
    fail::invalid_operation("Collection was modified; enumeration operation may not execute.")
}
