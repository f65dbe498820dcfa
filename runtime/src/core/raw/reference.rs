//! The counted, nullable pointer to an object.

use std::alloc::{Layout, handle_alloc_error};
use std::ops::Deref;
use std::ptr::NonNull;

use super::header::{Header, is_base_of, thin};
use super::{pool, release};
use crate::core::class::{Class, Referent};
use crate::{TypeInfo, fail};

/// A reference to a class, or to an interface (`Ref<dyn I>`), or Nothing.
pub struct Ref<T: ?Sized>(Option<NonNull<T>>);

// SAFETY: `Class` requires every object to be `Send` and `Sync`, and counts are atomic among threads.
unsafe impl<T: ?Sized> Send for Ref<T> {}
// SAFETY: as above.
unsafe impl<T: ?Sized> Sync for Ref<T> {}

impl<C: Class> Ref<C> {
    /// Moves an object to the heap, where it gets its identity.
    #[inline(always)]
    pub fn new(object: C) -> Self {
        Ref::place(object, C::INFO)
    }

    /// Places an object whose type is a `TypeInfo::stored_as::<C>`.
    pub(crate) fn new_as(object: C, info: &'static TypeInfo) -> Self {
        assert!(info.base.is_some_and(|base| base == C::INFO) && info.is_scalar());
        Ref::place(object, info)
    }

    /// The same object as the trait that `view` coerces it to, without a lookup.
    #[inline]
    pub(crate) fn coerce<T: ?Sized>(this: Self, view: impl FnOnce(&C) -> &T) -> Ref<T> {
        let view = NonNull::from(view(&this));
        assert!(this.0 == Some(view.cast()));
        std::mem::forget(this);
        Ref(Some(view))
    }

    #[inline(always)]
    fn place(object: C, info: &'static TypeInfo) -> Self {
        let layout = Layout::new::<C>();
        let Some(block) = pool::allocate(layout) else { handle_alloc_error(layout) };
        // SAFETY: the block fits a `C`, which starts with a header that needs no drop.
        unsafe {
            block.cast().write(object);
            block.cast().write(Header::placed(info));
        }
        Ref(Some(block.cast()))
    }
}

impl<T: ?Sized> Ref<T> {
    pub const NOTHING: Self = Ref(None);

    /// # Safety
    /// The pointer is to a placed object, and brings a count with it.
    #[inline(always)]
    pub(super) unsafe fn from_raw(object: NonNull<T>) -> Self {
        Ref(Some(object))
    }

    #[inline(always)]
    pub(super) fn as_raw(&self) -> Option<NonNull<T>> {
        self.0
    }

    /// The object, unless the reference is Nothing. It is not a method, so that it hides none of `T`.
    #[inline(always)]
    pub fn target(this: &Self) -> Option<&T> {
        // SAFETY: the count keeps the object alive.
        this.0.map(|object| unsafe { object.as_ref() })
    }

    #[inline(always)]
    pub(crate) fn header(this: &Self) -> Option<&Header> {
        // SAFETY: the count keeps the object alive, and it starts with a header.
        this.0.map(|object| unsafe { object.cast().as_ref() })
    }

    #[inline(always)]
    pub(crate) fn into_handle(this: Self) -> Ref<Header> {
        Ref(std::mem::ManuallyDrop::new(this).0.map(NonNull::cast))
    }

    #[inline(always)]
    pub fn is_nothing(&self) -> bool {
        self.0.is_none()
    }

    /// VB's `Is`.
    #[inline]
    pub fn is<U: ?Sized>(&self, other: &Ref<U>) -> bool {
        self.0.map(NonNull::cast::<Header>) == other.0.map(NonNull::cast)
    }
}

impl<T: Referent + ?Sized> Ref<T> {
    /// Converts to a base class for nothing, or to an interface by a lookup.
    #[inline]
    pub fn upcast<Base: Referent + ?Sized>(self) -> Ref<Base> {
        if !is_base_of::<Base, T>() {
            return self.cast();
        }
        let object = std::mem::ManuallyDrop::new(self).0;
        // SAFETY: `Base` is a class that lies at the same address.
        Ref(object.map(|object| unsafe { thin(object.cast()) }))
    }
}

impl<T: ?Sized> Deref for Ref<T> {
    type Target = T;

    #[inline(always)]
    fn deref(&self) -> &T {
        match self.0 {
            // SAFETY: the count keeps the object alive.
            Some(object) => unsafe { object.as_ref() },
            None => fail::null_reference(),
        }
    }
}

impl<T: ?Sized> Clone for Ref<T> {
    #[inline(always)]
    fn clone(&self) -> Self {
        if let Some(object) = self.0 {
            // SAFETY: this reference holds a count.
            unsafe { object.cast::<Header>().as_ref().count.increment() };
        }
        Ref(self.0)
    }
}

impl<T: ?Sized> Drop for Ref<T> {
    #[inline(always)]
    fn drop(&mut self) {
        if let Some(object) = self.0 {
            // SAFETY: this reference holds a count, and gives it up.
            unsafe { drop_count(object.cast()) }
        }
    }
}

/// # Safety
/// The caller owns a count of the object.
#[inline(always)]
unsafe fn drop_count(object: NonNull<Header>) {
    // SAFETY: the count keeps the object alive until it is given up.
    unsafe {
        if (*object.as_ptr()).count.decrement() {
            release::release(object);
        }
    }
}

impl<T: ?Sized> Default for Ref<T> {
    #[inline(always)]
    fn default() -> Self {
        Ref(None)
    }
}
