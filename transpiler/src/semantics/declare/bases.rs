//! Resolves `Inherits`, `Implements` and the types under enums. Leaves no cycle.
//!
//! The name of a base may be a type that another class inherits, so bases are first resolved in
//! silence until they stop changing, and then once more to report what is wrong.

use rustc_hash::FxHashSet;

use super::{Declarer, MemberSyntax};
use crate::semantics::lookup::Scope;
use crate::semantics::symbols::{Origin, TypeId, TypeKind};
use crate::semantics::types::Type;
use crate::source::{Diagnostic, Diagnostics, Name, Span};
use crate::syntax::ast;

/// Each round settles at least one more link in a chain of inherited nested types.
const MAX_SILENT_ROUNDS: usize = 16;

/// Classes that only the compiler derives from.
const RESERVED_BASES: [&str; 5] = [
    "System.Array",
    "System.Delegate",
    "System.Enum",
    "System.MulticastDelegate",
    "System.ValueType",
];

impl<'a> Declarer<'a, '_> {
    pub(super) fn resolve_bases(&mut self) {
        let types = self.parts();
        if !self.is_library {
            self.settle_bases(&types);
        }
        for (id, parts) in &types {
            self.resolve_supertypes(*id, parts);
        }
    }

    fn settle_bases(&mut self, types: &[(TypeId, Vec<MemberSyntax<'a>>)]) {
        let (reported, unchecked) = (std::mem::take(self.diagnostics), self.unchecked.len());
        for _ in 0..MAX_SILENT_ROUNDS {
            let mut has_changed = false;
            // Backwards, so that a cycle is broken, and later reported, at its first type.
            for (id, parts) in types.iter().rev() {
                let def = &self.symbols[*id];
                let before = (def.base.clone(), def.interfaces.clone());
                self.resolve_supertypes(*id, parts);
                let def = &self.symbols[*id];
                has_changed |= def.base != before.0 || def.interfaces != before.1;
            }
            if !has_changed {
                break;
            }
        }
        let _silenced: Diagnostics = std::mem::replace(self.diagnostics, reported);
        self.unchecked.truncate(unchecked);
    }

    fn resolve_supertypes(&mut self, id: TypeId, parts: &[MemberSyntax<'a>]) {
        // A type's own bases are not searched for the names of its bases.
        self.symbols[id].base = self.default_base(id);
        self.symbols[id].interfaces.clear();
        self.symbols[id].has_unknown_interface = false;
        let (mut base, mut interfaces) = (None, Vec::new());
        for &MemberSyntax { syntax, scope } in parts {
            match (&syntax.kind, self.symbols[id].kind) {
                (ast::MemberKind::Enum(ty), _) => self.resolve_underlying(id, scope, ty),
                (ast::MemberKind::Type(ty), TypeKind::Interface) => {
                    self.add_interfaces(id, scope, &ty.inherits, &mut interfaces);
                }
                (ast::MemberKind::Type(ty), kind @ (TypeKind::Class | TypeKind::Structure)) => {
                    if let (TypeKind::Class, Some(written)) = (kind, ty.inherits.first()) {
                        self.set_base(id, scope, written, &mut base);
                    }
                    self.add_interfaces(id, scope, &ty.implements, &mut interfaces);
                }
                _ => {}
            }
        }
        let def = &mut self.symbols[id];
        def.base = base.or(def.base.take());
        def.interfaces = interfaces;
    }

    fn default_base(&self, id: TypeId) -> Option<Type> {
        let name = match self.symbols[id].kind {
            TypeKind::Class if self.symbols.self_type(id) != Type::Object => "System.Object",
            TypeKind::Class | TypeKind::Interface | TypeKind::Module => return None,
            TypeKind::Structure => "System.ValueType",
            TypeKind::Enum(_) => "System.Enum",
            TypeKind::Delegate => "System.MulticastDelegate",
        };
        Some(self.symbols.library_type(name, Vec::new()))
    }

    fn resolve_underlying(&mut self, id: TypeId, scope: Scope, syntax: &ast::Enum) {
        let Some(written) = &syntax.underlying else { return };
        match self.resolve(scope, written) {
            Type::Primitive(primitive) if primitive.is_integral() => {
                self.symbols[id].kind = TypeKind::Enum(primitive);
            }
            Type::Error => {}
            _ => self.report(Diagnostic::vb(30650, written.span, "an enum needs an integral type")),
        }
    }

    /// A base that is in error stays as `Type::Error`, so that nothing is missed in it.
    fn set_base(&mut self, id: TypeId, scope: Scope, written: &ast::Type, base: &mut Option<Type>) {
        let mut resolved = self.resolve(scope, written);
        if let Some(fault) = self.base_fault(id, &resolved, written.span) {
            self.report(fault);
            resolved = Type::Error;
        }
        match base {
            Some(earlier)
                if *earlier != resolved && !earlier.is_error() && !resolved.is_error() =>
            {
                let earlier = self.symbols.display(earlier);
                let title = format!("another part of this class inherits `{earlier}`");
                self.report(Diagnostic::vb(30928, written.span, title));
            }
            Some(_) => {}
            None => *base = Some(resolved),
        }
    }

    fn base_fault(&self, id: TypeId, base: &Type, span: Span) -> Option<Diagnostic> {
        let symbols = &*self.symbols;
        let def = symbols.definition(base);
        let is_reserved = || RESERVED_BASES.iter().any(|name| symbols.is_library_type(base, name));
        let (code, reason) = match (base, def.map(|def| &symbols[def])) {
            (Type::Error, _) => return None,
            (Type::Param(_), _) => (32055, "it is a type parameter"),
            (_, Some(def)) if def.kind == TypeKind::Delegate => (30299, "it is a delegate"),
            (_, None) => (30258, "it is not a class"),
            (_, Some(def)) if def.kind != TypeKind::Class => (30258, "it is not a class"),
            _ if self.is_library => return None,
            _ if is_reserved() => (30015, "only the compiler derives from it"),
            (_, Some(def)) if lacks_inheritance(&def.origin) => {
                let what = format!("inheriting from `{}`", symbols.display(base));
                return Some(Diagnostic::unsupported(span, &what));
            }
            (_, Some(def)) if def.is_not_inheritable => (30299, "it is `NotInheritable`"),
            _ => return self.cycle(id, def?, span),
        };
        let title = format!("a class cannot inherit `{}`: {reason}", symbols.display(base));
        Some(Diagnostic::vb(code, span, title))
    }

    fn add_interfaces(
        &mut self,
        id: TypeId,
        scope: Scope,
        written: &[ast::Type],
        interfaces: &mut Vec<Type>,
    ) {
        let mut in_this_part = Vec::new();
        for syntax in written {
            let interface = self.resolve(scope, syntax);
            self.symbols[id].has_unknown_interface |= interface.is_error() && !self.is_library;
            if let Some(fault) = self.interface_fault(id, &interface, &in_this_part, syntax.span) {
                self.report(fault);
            } else if !interface.is_error() && !interfaces.contains(&interface) {
                interfaces.push(interface.clone());
            }
            in_this_part.push(interface);
        }
    }

    fn interface_fault(
        &self,
        id: TypeId,
        interface: &Type,
        earlier: &[Type],
        span: Span,
    ) -> Option<Diagnostic> {
        let inherits = self.symbols[id].kind == TypeKind::Interface;
        let (codes, reason) = match interface {
            Type::Error => return None,
            Type::Param(_) => ((32055, 32056), "is a type parameter"),
            _ if !self.symbols.is_interface(interface) => ((30354, 30232), "is not an interface"),
            _ if earlier.contains(interface) => ((30584, 31033), "is named twice"),
            _ if inherits => return self.cycle(id, self.symbols.definition(interface)?, span),
            _ => return None,
        };
        let code = if inherits { codes.0 } else { codes.1 };
        Some(Diagnostic::vb(code, span, format!("`{}` {reason}", self.symbols.display(interface))))
    }

    /// The error, if `id` would depend on itself by inheriting `base`.
    fn cycle(&self, id: TypeId, base: TypeId, span: Span) -> Option<Diagnostic> {
        let (name, is_class) = (&self.symbols[id].name, self.symbols[id].kind == TypeKind::Class);
        let inherited = |def: TypeId| {
            let def = &self.symbols[def];
            let interfaces = def.interfaces.iter().filter(|_| def.kind == TypeKind::Interface);
            def.base.iter().chain(interfaces).filter_map(|ty| self.symbols.definition(ty))
        };
        let container = |def: TypeId| self.symbols[def].container;
        let (code, title) = if reaches(base, id, inherited) {
            (if is_class { 30257 } else { 30296 }, format!("`{name}` inherits from itself"))
        } else if reaches(base, id, container) {
            let code = if is_class { 31446 } else { 30908 };
            (code, format!("`{name}` cannot inherit a type that is nested in it"))
        } else if reaches(base, id, |def| inherited(def).chain(container(def))) {
            (30907, format!("`{name}` depends on itself through nested and inherited types"))
        } else {
            return None;
        };
        Some(Diagnostic::vb(code, span, title))
    }
}

/// Whether `goal` is `start`, or some number of steps from it.
pub(super) fn reaches<T, Steps>(start: T, goal: T, steps: impl Fn(T) -> Steps) -> bool
where
    T: Copy + Eq + std::hash::Hash,
    Steps: IntoIterator<Item = T>,
{
    let (mut pending, mut seen) = (vec![start], FxHashSet::default());
    while let Some(next) = pending.pop() {
        if next == goal {
            return true;
        }
        if seen.insert(next) {
            pending.extend(steps(next));
        }
    }
    false
}

/// `<Lacks("Inherits")>` marks a class that .NET lets programs inherit, and the runtime does not.
fn lacks_inheritance(origin: &Origin) -> bool {
    matches!(origin, Origin::Library { lacks, .. } if lacks.contains(&Name::from("Inherits")))
}
