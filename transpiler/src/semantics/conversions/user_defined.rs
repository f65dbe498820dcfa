//! Picks the most specific `Operator CType` between two types.
//!
//! A built-in conversion may run before the operator and another after it. Operators that widen
//! all the way are tried first.

use super::Classification::{self, Narrowing, Widening};
use super::{classify_builtin, is_safe};
use crate::semantics::symbols::{MethodKind, MethodRef, Symbols};
use crate::semantics::types::{Primitive, Type};

#[derive(Clone, Debug)]
pub struct UserDefined {
    /// Of the whole conversion.
    pub class: Classification,
    pub method: MethodRef,
    /// What the operator takes and gives; both are nullable if it is lifted.
    pub input: Type,
    pub output: Type,
    pub is_lifted: bool,
}

pub fn user_defined(symbols: &Symbols, from: &Type, to: &Type) -> Option<UserDefined> {
    if symbols.is_interface(from) || symbols.is_interface(to) {
        return None;
    }
    let search = Search { symbols, from, to };
    let mut candidates = search.candidates("op_Implicit", Widening);
    let widening = candidates.iter().filter(|candidate| {
        search.within(from, &candidate.input) && search.within(&candidate.output, to)
    });
    let widening: Vec<_> = widening.cloned().collect();
    if !widening.is_empty() {
        return search.most_specific(widening);
    }
    candidates.extend(search.candidates("op_Explicit", Narrowing));
    Some(UserDefined { class: Narrowing, ..search.most_specific(candidates)? })
}

/// The operators of that .NET name in the given types and their bases, each once.
/// The language has its own rules for the primitive types, but for the arithmetic of dates.
pub fn operators_named(symbols: &Symbols, types: &[&Type], name: &str) -> Vec<MethodRef> {
    let owners = types.iter().flat_map(|ty| symbols.ancestry(ty.without_nullable()));
    let mut found = Vec::new();
    for owner in owners.filter(|owner| owner.as_primitive().is_none_or(|p| p == Primitive::Date)) {
        for method in symbols.methods_named(&owner, name) {
            if symbols[method.id].kind == MethodKind::Operator && !found.contains(&method) {
                found.push(method);
            }
        }
    }
    found
}

struct Search<'a> {
    symbols: &'a Symbols,
    from: &'a Type,
    to: &'a Type,
}

impl Search<'_> {
    fn candidates(&self, name: &str, class: Classification) -> Vec<UserDefined> {
        let operators = operators_named(self.symbols, &[self.from, self.to], name);
        let forms = operators.into_iter().filter_map(|method| self.form(method, class));
        let related = |a: &Type, b: &Type| self.within(a, b) || self.within(b, a);
        forms
            .filter(|form| related(self.from, &form.input) && related(&form.output, self.to))
            .collect()
    }

    /// The operator as it would be used: lifted, if it is to convert between two nullables.
    fn form(&self, method: MethodRef, class: Classification) -> Option<UserDefined> {
        let [mut input] = <[Type; 1]>::try_from(self.symbols.param_types(&method)).ok()?;
        let mut output = self.symbols.return_type(&method);
        let is_lifted = self.from.is_nullable()
            && self.to.is_nullable()
            && !input.is_nullable()
            && self.symbols.is_value_type(&input)
            && self.symbols.is_value_type(&output);
        if is_lifted {
            (input, output) = (Type::nullable(input), Type::nullable(output));
        }
        Some(UserDefined { class, method, input, output, is_lifted })
    }

    fn within(&self, inner: &Type, outer: &Type) -> bool {
        is_safe(classify_builtin(self.symbols, inner, outer))
    }

    fn most_specific(&self, mut candidates: Vec<UserDefined>) -> Option<UserDefined> {
        let inputs: Vec<_> = candidates.iter().map(|candidate| &candidate.input).collect();
        let outputs: Vec<_> = candidates.iter().map(|candidate| &candidate.output).collect();
        let input = nearest(self.from, &inputs, |a, b| self.within(a, b))?.clone();
        let output = nearest(self.to, &outputs, |a, b| self.within(b, a))?.clone();
        candidates.retain(|candidate| candidate.input == input && candidate.output == output);
        if candidates.iter().any(|candidate| !candidate.is_lifted) {
            candidates.retain(|candidate| !candidate.is_lifted);
        }
        if candidates.len() == 1 { candidates.pop() } else { None }
    }
}

/// The first of `types` that is safely reached from `origin`; if none is, the last before it.
fn nearest<'t>(
    origin: &Type,
    types: &[&'t Type],
    reaches: impl Fn(&Type, &Type) -> bool,
) -> Option<&'t Type> {
    let beyond: Vec<_> = types.iter().copied().filter(|ty| reaches(origin, ty)).collect();
    if beyond.is_empty() {
        return types.iter().copied().find(|last| types.iter().all(|other| reaches(other, last)));
    }
    beyond.iter().copied().find(|first| beyond.iter().all(|other| reaches(first, other)))
}
