//! Which types an object may be seen as: bases, interfaces, variance and array covariance.

use super::{Implementation, Kind, TypeInfo, Variance};
use crate::core::raw::Vtable;
use crate::{Object, Value};

impl TypeInfo {
    /// Whether `TypeOf x Is target` holds for an `x` of this type.
    #[inline]
    pub fn is_assignable_to(&self, target: &TypeInfo) -> bool {
        let is_plain_class = matches!(target.kind, Kind::Class) && target.variance.is_empty();
        self.inherits(target)
            || target == Object::TYPE
            || !is_plain_class && self.converts_to(target)
    }

    fn converts_to(&self, target: &TypeInfo) -> bool {
        match target.kind {
            Kind::Interface { .. } => {
                self.is_array_for(target) || self.varies_to(target) || self.has_variant(target)
            }
            Kind::Array(array) => self.rank() == Some(array.rank) && self.elements_widen_to(target),
            Kind::Nullable => target.arguments().any(|underlying| underlying == self),
            Kind::Class => self.varies_to(target),
            Kind::Structure | Kind::Primitive(_) | Kind::String | Kind::Enum(_) => false,
        }
    }

    /// Whether the type lists some instantiation that converts to the variant `interface`.
    #[doc(hidden)]
    pub fn has_variant(&self, interface: &TypeInfo) -> bool {
        self.find_variant(interface).is_some()
    }

    /// Whether this is an array that implements `interface`, one of the generic ones of arrays.
    #[doc(hidden)]
    pub fn is_array_for(&self, interface: &TypeInfo) -> bool {
        matches!(interface.kind, Kind::Interface { of_arrays: true, .. })
            && self.rank() == Some(1)
            && self.elements_widen_to(interface)
    }

    /// A vtable of `wanted` for a call that came through `seen`. One of them is the erased form.
    pub(in crate::core) fn find_variant_target(
        &self,
        seen: &TypeInfo,
        wanted: &TypeInfo,
    ) -> Vtable {
        let vtable = if wanted.is_erased() {
            self.find_variant(seen).and_then(|entry| match entry.interface.kind {
                _ if entry.interface == wanted => entry.vtable,
                Kind::Interface { erased, .. } => erased,
                _ => None,
            })
        } else {
            self.find_interface(wanted)
        };
        vtable.expect("a variant view is made only of an object that has the interface")
    }

    pub(super) fn all_interfaces(&self) -> impl Iterator<Item = &'static Implementation> {
        self.lineage().flat_map(|info| info.interfaces)
    }

    fn find_variant(&self, interface: &TypeInfo) -> Option<&'static Implementation> {
        let mut entries = self.all_interfaces();
        entries.find(|entry| entry.interface == interface || entry.interface.varies_to(interface))
    }

    /// Whether every variant argument is Object.
    fn is_erased(&self) -> bool {
        self.arguments().zip(self.variance).all(|(argument, &variance)| {
            variance == Variance::Invariant || argument == Object::TYPE
        })
    }

    /// Whether the two are instantiations of one interface or delegate that variance relates.
    #[inline]
    pub(in crate::core) fn varies_to(&self, target: &TypeInfo) -> bool {
        !target.variance.is_empty() && self.name == target.name && self.arguments_vary_to(target)
    }

    fn arguments_vary_to(&self, target: &TypeInfo) -> bool {
        let mut arguments = self.arguments().zip(target.arguments()).zip(target.variance);
        arguments.all(|((from, to), variance)| match variance {
            Variance::Invariant => from == to,
            Variance::Out => from.widens_to(to),
            Variance::In => to.widens_to(from),
        })
    }

    fn elements_widen_to(&self, target: &TypeInfo) -> bool {
        self.arguments().zip(target.arguments()).all(|(from, to)| from.widens_to(to))
    }

    /// An identity or reference conversion.
    fn widens_to(&self, target: &TypeInfo) -> bool {
        self == target || self.is_reference() && self.is_assignable_to(target)
    }
}
