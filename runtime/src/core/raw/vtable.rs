//! Vtables, taken from trait objects at compile time and put back on objects at run time.

use std::marker::PhantomData;
use std::mem::transmute_copy;
use std::ptr::NonNull;

use super::header::Header;
use crate::core::class::Referent;

/// The second word of a pointer to a trait object.
#[derive(Clone, Copy)]
pub struct Vtable(NonNull<()>);

// SAFETY: a vtable is constant.
unsafe impl Send for Vtable {}
// SAFETY: as above.
unsafe impl Sync for Vtable {}

impl Vtable {
    /// `object` is a null pointer to a class, coerced to one of its traits.
    #[doc(hidden)]
    pub const fn of<T: ?Sized>(object: *const T) -> Vtable {
        assert!(size_of::<*const T>() == size_of::<[*mut (); 2]>());
        // SAFETY: the sizes agree. Rust leaves the order of the words open, so it is checked.
        let [address, vtable]: [*mut (); 2] = unsafe { transmute_copy(&object) };
        assert!(address.is_null());
        // SAFETY: a vtable is never at address zero.
        Vtable(unsafe { NonNull::new_unchecked(vtable) })
    }

    /// # Safety
    /// This is a vtable of the trait `T`.
    #[inline(always)]
    pub(super) unsafe fn attach<T: ?Sized>(self, object: NonNull<Header>) -> NonNull<T> {
        // SAFETY: the reverse of `of`.
        unsafe { transmute_copy(&[object.cast::<()>(), self.0]) }
    }
}

/// An object that implements the variant interface `I`, seen as another instantiation of it.
///
/// A call takes two steps, since neither side knows the other's type arguments: from the caller's
/// instantiation to the erased one, over Object, and from there to the object's own.
#[repr(transparent)]
pub struct Variant<I: ?Sized>(Header, PhantomData<fn(&I)>);

impl<I: Referent + ?Sized> Variant<I> {
    /// The object as an `I`, for a call that came through the instantiation `Seen`.
    pub fn target<Seen: Referent + ?Sized>(&self) -> &I {
        let vtable = self.0.info.find_variant_target(Seen::TYPE, I::TYPE);
        // SAFETY: the vtable is one of `I`, for a type that lies at this address.
        unsafe { vtable.attach(NonNull::from(&self.0)).as_ref() }
    }
}
