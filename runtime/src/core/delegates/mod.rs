//! Delegates: their identity, their invocation lists, and calls with boxed arguments.

mod closures;
mod common;
mod declaring;

pub use common::*;
pub use declaring::{Outcome, Parameter};

use crate::prelude::*;

/// `System.Delegate`.
#[repr(C)]
#[derive(Default)]
pub struct Delegate {
    base: Header,
    target: Object,
    /// The method's full name, or nothing for a lambda, which equals only itself.
    method: &'static str,
    /// What a combination calls, in order. A single delegate has none.
    parts: Box<[Ref<Delegate>]>,
}

class!(Delegate: Header, "System.Delegate", overrides [dyn ObjectVirtuals], implements [dyn ICloneable]);

/// `System.MulticastDelegate`, the base of every delegate type.
#[repr(C)]
#[derive(Default)]
pub struct MulticastDelegate {
    base: Delegate,
}

class!(MulticastDelegate: Delegate, "System.MulticastDelegate");

/// What [`delegate!`](crate::delegate) implements for each delegate type.
#[doc(hidden)]
pub trait DelegateVirtuals {
    fn invoke_boxed_impl(&self, arguments: &[Var<Object>]) -> Object;
    /// A delegate of the same type that calls the parts of `base`.
    fn combination_impl(&self, base: MulticastDelegate) -> Handle;
}

virtuals!(DelegateVirtuals: Delegate);

impl MulticastDelegate {
    #[doc(hidden)]
    #[inline]
    pub fn of_method(target: Object, method: &'static str) -> MulticastDelegate {
        MulticastDelegate { base: Delegate { target, method, ..Delegate::default() } }
    }

    /// The delegate in `object` and the base of a wrapper for it, if variance makes it a `wanted`.
    #[doc(hidden)]
    pub fn wrapping(object: &Header, wanted: &TypeInfo) -> Option<(Ref<Delegate>, Self)> {
        let inner =
            object.try_view::<Delegate>().filter(|_| object.type_info().varies_to(wanted))?;
        Some((inner.me(), MulticastDelegate::of_method(inner.to_object(), "Invoke")))
    }
}

impl Delegate {
    /// Calls the delegate. ByRef parameters write to their arguments.
    pub fn invoke_boxed(&self, arguments: &[Var<Object>]) -> Object {
        self.dispatch::<dyn DelegateVirtuals>().invoke_boxed_impl(arguments)
    }

    /// The last part of a combination, and those before it.
    #[doc(hidden)]
    pub fn split_parts(&self) -> (&Ref<Delegate>, &[Ref<Delegate>]) {
        self.parts.split_last().expect("a delegate has a closure or parts")
    }

    pub fn dynamic_invoke(&self, args: &Array<Object>) -> Object {
        let arguments = if args.is_nothing() { &[] } else { args.cells() };
        crate::control::catch(|| self.invoke_boxed(arguments)).unwrap_or_else(|cause| {
            throw(crate::TargetInvocationException::new_with_inner(&Str::NOTHING, &cause.into()))
        })
    }

    pub fn target(&self) -> Object {
        self.parts.last().map_or(&self.target, |last| &last.target).clone()
    }

    pub fn has_single_target(&self) -> bool {
        self.parts.is_empty()
    }

    pub fn get_invocation_list(&self) -> Array<Ref<Delegate>> {
        self.invocations().into()
    }

    pub fn clone_object(&self) -> Object {
        self.to_object()
    }

    fn invocations(&self) -> Vec<Ref<Delegate>> {
        if self.parts.is_empty() { vec![self.me()] } else { self.parts.to_vec() }
    }

    /// A delegate of this type that calls `parts`.
    fn with_invocations(&self, mut parts: Vec<Ref<Delegate>>) -> Ref<Delegate> {
        if parts.len() < 2 {
            return parts.pop().unwrap_or_default();
        }
        let base =
            MulticastDelegate { base: Delegate { parts: parts.into(), ..Delegate::default() } };
        self.dispatch::<dyn DelegateVirtuals>().combination_impl(base).cast()
    }

    fn require_same_type(&self, other: &Delegate) {
        if self.type_info() != other.type_info() {
            fail::argument("Delegates must be of the same type.", "");
        }
    }

    pub fn combine(a: &Ref<Delegate>, b: &Ref<Delegate>) -> Ref<Delegate> {
        if a.is_nothing() || b.is_nothing() {
            return if a.is_nothing() { b } else { a }.clone();
        }
        a.require_same_type(b);
        a.with_invocations([a.invocations(), b.invocations()].concat())
    }

    pub fn combine_all(delegates: &Array<Ref<Delegate>>) -> Ref<Delegate> {
        if delegates.is_nothing() {
            return Ref::NOTHING;
        }
        delegates.iter().fold(Ref::NOTHING, |all, next| Delegate::combine(&all, &next))
    }

    /// Takes out the last run of `value`'s invocations.
    pub fn remove(source: &Ref<Delegate>, value: &Ref<Delegate>) -> Ref<Delegate> {
        if source.is_nothing() || value.is_nothing() {
            return source.clone();
        }
        source.require_same_type(value);
        let (mut parts, unwanted) = (source.invocations(), value.invocations());
        let Some(start) = parts.windows(unwanted.len()).rposition(|run| are_same(run, &unwanted))
        else {
            return source.clone();
        };
        parts.drain(start..start + unwanted.len());
        source.with_invocations(parts)
    }

    pub fn remove_all(source: &Ref<Delegate>, value: &Ref<Delegate>) -> Ref<Delegate> {
        let rest = Delegate::remove(source, value);
        if rest.is(source) { rest } else { Delegate::remove_all(&rest, value) }
    }

    pub fn op_equality(d1: &Ref<Delegate>, d2: &Ref<Delegate>) -> bool {
        Object::default_equals(&d1.to_object(), &d2.to_object())
    }

    pub fn op_inequality(d1: &Ref<Delegate>, d2: &Ref<Delegate>) -> bool {
        !Delegate::op_equality(d1, d2)
    }
}

/// Whether two lists of single delegates call the same methods on the same objects.
fn are_same(a: &[Ref<Delegate>], b: &[Ref<Delegate>]) -> bool {
    let same = |(a, b): (&Ref<Delegate>, &Ref<Delegate>)| {
        a.is(b) || !a.method.is_empty() && a.method == b.method && a.target.is(&b.target)
    };
    a.len() == b.len() && a.iter().zip(b).all(same)
}

impl ObjectVirtuals for Delegate {
    fn to_str_impl(&self) -> Str {
        self.base.to_str_impl()
    }

    fn equals_impl(&self, obj: &Object) -> bool {
        obj.try_view::<Delegate>().is_some_and(|other| {
            self.type_info() == other.type_info()
                && are_same(&self.invocations(), &other.invocations())
        })
    }

    fn get_hash_code_impl(&self) -> i32 {
        self.get_type().get_hash_code()
    }
}

impl ICloneable for Delegate {
    fn clone_object(&self) -> Object {
        self.to_object()
    }
}

impl<D: Class<Base = MulticastDelegate>> Ref<D> {
    /// `Delegate.Combine`, keeping the type. Either may be Nothing.
    pub fn combine(&self, other: &Ref<D>) -> Ref<D> {
        Delegate::combine(&self.cast(), &other.cast()).cast()
    }

    /// `Delegate.Remove`, keeping the type. Either may be Nothing.
    pub fn remove(&self, other: &Ref<D>) -> Ref<D> {
        Delegate::remove(&self.cast(), &other.cast()).cast()
    }
}
