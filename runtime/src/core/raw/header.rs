//! The start of every object, and the views of an object as its classes and interfaces.

use std::ptr::NonNull;

use super::count::Count;
use super::reference::Ref;
use crate::core::class::{Class, Referent, Virtuals};
use crate::{TypeInfo, fail};

/// The base of every class, which stands for `System.Object`.
///
/// It is inert until [`Ref::new`] places the object: it then has no type, count or vtables.
#[repr(C)]
pub struct Header {
    pub(super) info: &'static TypeInfo,
    pub(super) count: Count,
}

static UNPLACED: TypeInfo = TypeInfo::root();

impl Default for Header {
    #[inline(always)]
    fn default() -> Header {
        Header { info: &UNPLACED, count: Count::new(0) }
    }
}

impl Clone for Header {
    /// A copy is another object, so it starts inert.
    #[inline]
    fn clone(&self) -> Header {
        Header::default()
    }
}

impl Header {
    /// The header of an object with one reference.
    #[inline(always)]
    pub(super) const fn placed(info: &'static TypeInfo) -> Header {
        Header { info, count: Count::new(1) }
    }

    #[inline(always)]
    pub(crate) fn of<C: Class>(object: &C) -> &Header {
        // SAFETY: a class starts with its header.
        unsafe { NonNull::from(object).cast().as_ref() }
    }

    /// The type that the object was created as.
    #[inline(always)]
    pub fn type_info(&self) -> &'static TypeInfo {
        self.info
    }

    /// The object as a class or interface, if it is one.
    #[inline]
    pub fn try_view<T: Referent + ?Sized>(&self) -> Option<&T> {
        let address = NonNull::from(self);
        if is_class::<T>() {
            // SAFETY: a `T` lies at this address, and a pointer to it is thin.
            return self.info.inherits(T::TYPE).then(|| unsafe { thin(address).as_ref() });
        }
        let vtable = self.info.find_interface(T::TYPE).or_else(|| T::adapter(self.info))?;
        // SAFETY: the vtable is one of `T`, for a type that lies at this address.
        Some(unsafe { vtable.attach(address).as_ref() })
    }

    /// The object as a `C`, if it was created as exactly that class. It is a shortcut: a generic
    /// class may have several descriptions, and so be missed.
    #[inline(always)]
    pub fn exactly<C: Class>(&self) -> Option<&C> {
        let is_exact = std::ptr::eq(self.info, C::INFO);
        // SAFETY: a `C` lies at this address.
        is_exact.then(|| unsafe { NonNull::from(self).cast().as_ref() })
    }

    /// The object as a class or interface. Throws InvalidCastException if it is not one.
    #[inline]
    pub fn view<T: Referent + ?Sized>(&self) -> &T {
        match self.try_view() {
            Some(view) => view,
            None => fail::cast(self.info, T::TYPE),
        }
    }

    /// A counted reference to the object, or Nothing if it is not a `T`.
    #[inline]
    pub(crate) fn try_share<T: Referent + ?Sized>(&self) -> Ref<T> {
        match self.try_view::<T>() {
            // SAFETY: the view is of this object.
            Some(view) => unsafe { self.share(NonNull::from(view)) },
            None => T::wrap(self),
        }
    }

    /// A counted reference to an object that is known to be a `C`.
    #[inline]
    pub(crate) fn share_from<C: Class, T: Referent + ?Sized>(object: &C) -> Ref<T> {
        let header = Header::of(object);
        if is_base_of::<T, C>() {
            // SAFETY: `T` is `C` or one of its bases.
            return unsafe { header.share(thin(NonNull::from(header))) };
        }
        header.share_as()
    }

    /// # Safety
    /// `view` points to this object.
    #[inline]
    unsafe fn share<T: ?Sized>(&self, view: NonNull<T>) -> Ref<T> {
        if self.count.get() == 0 {
            unplaced();
        }
        // SAFETY: the object is counted, and the new reference owns the added count.
        unsafe {
            self.count.increment();
            Ref::from_raw(view)
        }
    }

    /// The object's implementation of the Overridable members that `object`'s class declares.
    #[inline(always)]
    pub(crate) fn virtuals<V: Virtuals + ?Sized>(object: &V::Owner) -> &V {
        let header = Header::of(object);
        match header.info.find_virtuals(V::Owner::DEPTH) {
            // SAFETY: the object is a `V::Owner`, the only class of that depth among its bases,
            // and `V` is that class's only trait of virtuals.
            Some(vtable) => unsafe { vtable.attach(NonNull::from(header)).as_ref() },
            None => unplaced(),
        }
    }
}

#[inline(always)]
const fn is_class<T: ?Sized>() -> bool {
    size_of::<*const T>() == size_of::<usize>()
}

/// Whether every `T` is a `Base` at the same address. The optimizer folds it.
#[inline(always)]
pub(super) fn is_base_of<Base: Referent + ?Sized, T: Referent + ?Sized>() -> bool {
    is_class::<Base>() && const { T::TYPE.ancestor(Base::TYPE.depth).id } == const { Base::TYPE.id }
}

/// # Safety
/// `T` is a class.
#[inline(always)]
pub(super) unsafe fn thin<T: ?Sized>(address: NonNull<Header>) -> NonNull<T> {
    // SAFETY: a pointer to a class is one word.
    unsafe { std::mem::transmute_copy(&address) }
}

#[cold]
fn unplaced() -> ! {
    panic!("a VB object was used before `Ref::new` placed it")
}
