//! Resolves types as they are written.

use super::{Failure, Found, Lookup, Query, Scope, Sought};
use crate::semantics::symbols::{Symbols, TypeKind};
use crate::semantics::types::{Primitive, Type};
use crate::source::{Diagnostic, Diagnostics, Span};
use crate::syntax::ast::{self, PredefinedType};

/// The most dimensions that .NET gives an array.
const MAX_RANK: u32 = 32;

pub fn predefined(keyword: PredefinedType) -> Type {
    Type::Primitive(match keyword {
        PredefinedType::Object => return Type::Object,
        PredefinedType::Boolean => Primitive::Boolean,
        PredefinedType::SByte => Primitive::SByte,
        PredefinedType::Byte => Primitive::Byte,
        PredefinedType::Short => Primitive::Short,
        PredefinedType::UShort => Primitive::UShort,
        PredefinedType::Integer => Primitive::Integer,
        PredefinedType::UInteger => Primitive::UInteger,
        PredefinedType::Long => Primitive::Long,
        PredefinedType::ULong => Primitive::ULong,
        PredefinedType::Decimal => Primitive::Decimal,
        PredefinedType::Single => Primitive::Single,
        PredefinedType::Double => Primitive::Double,
        PredefinedType::Date => Primitive::Date,
        PredefinedType::Char => Primitive::Char,
        PredefinedType::String => Primitive::String,
    })
}

impl Lookup<'_> {
    /// The type of a value. Mistakes are reported, and give `Type::Error`.
    pub fn resolve_type(self, scope: Scope, ty: &ast::Type, diagnostics: &mut Diagnostics) -> Type {
        let resolved = self.written_type(scope, ty, diagnostics);
        self.check_constraints(&resolved, ty.span, diagnostics);
        resolved
    }

    /// The operand of `GetType`, which may also be a module, `Void` or `List(Of )`. A type
    /// argument that is left out becomes the definition's own type parameter.
    pub fn resolve_open_type(
        self,
        scope: Scope,
        ty: &ast::Type,
        diagnostics: &mut Diagnostics,
    ) -> Type {
        let ast::TypeKind::Named(name) = &ty.kind else {
            return self.resolve_type(scope, ty, diagnostics);
        };
        let resolved = self.named_type(scope, name, diagnostics);
        if ty.omits_arguments() {
            let def = self.symbols.definition(&resolved);
            return def.map_or(Type::Error, |def| self.symbols.self_type(def));
        }
        self.check_constraints(&resolved, ty.span, diagnostics);
        resolved
    }

    /// The type of a variable, from its `As` clause and from what is written at its name.
    pub fn variable_type(
        self,
        _scope: Scope,
        name: &ast::VariableName,
        declared: Option<Type>,
        diagnostics: &mut Diagnostics,
    ) -> Type {
        let ty = shaped_type(name, declared, diagnostics);
        if name.is_nullable {
            self.check_constraints(&ty, name.span, diagnostics);
        }
        ty
    }

    /// `resolve_type` without the check of constraints, which needs everything declared.
    pub(in crate::semantics) fn written_type(
        self,
        scope: Scope,
        ty: &ast::Type,
        diagnostics: &mut Diagnostics,
    ) -> Type {
        match &ty.kind {
            ast::TypeKind::Predefined(keyword) => predefined(*keyword),
            ast::TypeKind::Named(name) => {
                let named = self.named_type(scope, name, diagnostics);
                self.type_with_values(named, ty.span, diagnostics)
            }
            ast::TypeKind::Array { element, rank } => {
                let element = self.written_type(scope, element, diagnostics);
                array_of(element, *rank, ty.span, diagnostics)
            }
            ast::TypeKind::Nullable(underlying) => {
                let underlying = self.written_type(scope, underlying, diagnostics);
                if underlying.is_nullable() {
                    diagnostics.push(self.not_nullable(&underlying, ty.span));
                }
                Type::nullable(underlying)
            }
            ast::TypeKind::Tuple(elements) => self.written_tuple(scope, elements, diagnostics),
            // Any type will do: `resolve_open_type` keeps only the definition.
            ast::TypeKind::Omitted => Type::Object,
            ast::TypeKind::Error => Type::Error,
        }
    }

    fn type_with_values(self, ty: Type, span: Span, diagnostics: &mut Diagnostics) -> Type {
        if self.symbols.kind(&ty) == Some(TypeKind::Module) {
            let title = format!("the module `{}` is not a type", self.symbols.display(&ty));
            diagnostics.push(Diagnostic::vb(30371, span, title));
        } else if self.symbols.is_library_type(&ty, "System.Void") {
            diagnostics.push(Diagnostic::vb(31422, span, "`Void` can be used only in `GetType`"));
        } else {
            return ty;
        }
        Type::Error
    }

    fn named_type(
        self,
        scope: Scope,
        name: &ast::QualifiedName,
        diagnostics: &mut Diagnostics,
    ) -> Type {
        match self.type_or_namespace(scope, name, diagnostics) {
            Ok(Found::Type(ty)) => return ty,
            Ok(_) => {
                diagnostics.push(Diagnostic::vb(30182, name.span, "a namespace is not a type"))
            }
            Err((failure, identifier)) => {
                if let Some(diagnostic) = self.explain(scope, failure, Sought::Type, identifier) {
                    diagnostics.push(diagnostic);
                }
            }
        }
        Type::Error
    }

    /// Reports only what is wrong in type arguments. Fails with the part of the name at fault.
    pub(in crate::semantics) fn type_or_namespace<'n>(
        self,
        scope: Scope,
        name: &'n ast::QualifiedName,
        diagnostics: &mut Diagnostics,
    ) -> Result<Found, (Failure, &'n ast::Identifier)> {
        let global = || Found::Namespaces(vec![Symbols::GLOBAL]);
        let mut found = name.is_global.then(global);
        for segment in &name.segments {
            let outcome = self.segment(scope, found, segment, diagnostics);
            found = Some(outcome.map_err(|failure| (failure, &segment.identifier))?);
        }
        Ok(found.unwrap_or_else(global))
    }

    fn segment(
        self,
        scope: Scope,
        qualifier: Option<Found>,
        segment: &ast::SimpleName,
        diagnostics: &mut Diagnostics,
    ) -> Result<Found, Failure> {
        let args = segment.type_arguments.iter();
        let args: Vec<Type> = args.map(|arg| self.written_type(scope, arg, diagnostics)).collect();
        let query = Query { scope, name: &segment.identifier.name, args: &args, is_for_type: true };
        let found = match qualifier {
            None => self.find_name(query),
            Some(Found::Namespaces(namespaces)) => self.find_in_namespaces(query, &namespaces),
            Some(Found::Type(Type::Param(_))) => {
                let title = "a type parameter cannot qualify a name";
                diagnostics.push(Diagnostic::vb(32098, segment.span, title));
                Err(Failure::Reported)
            }
            Some(Found::Type(ty)) => self.in_hierarchy(query, &ty, None),
            Some(_) => Err(Failure::NotFound),
        }?;
        if let (Found::Type(Type::Nullable(_)), [inner @ Type::Nullable(_)]) = (&found, &args[..]) {
            diagnostics.push(self.nullable_argument(inner, segment.span));
        }
        Ok(found)
    }
}

/// `Lookup::variable_type` without the check of constraints.
pub fn shaped_type(
    name: &ast::VariableName,
    declared: Option<Type>,
    diagnostics: &mut Diagnostics,
) -> Type {
    if let Some(conflict) = declared.as_ref().and_then(|ty| shape_conflict(name, ty)) {
        diagnostics.push(conflict);
        return Type::Error;
    }
    let mut ty = identifier_type(&name.identifier, declared, diagnostics);
    if name.is_nullable {
        ty = Type::nullable(ty);
    }
    name.ranks.iter().rev().fold(ty, |ty, &rank| array_of(ty, rank, name.span, diagnostics))
}

/// The type that a name declares: its `As` clause or its type character, else Object.
pub fn identifier_type(
    identifier: &ast::Identifier,
    declared: Option<Type>,
    diagnostics: &mut Diagnostics,
) -> Type {
    match (declared, identifier.type_character) {
        (Some(declared), Some(_)) => {
            let title = "a name with a type character cannot have an `As` clause too";
            diagnostics.push(Diagnostic::vb(30302, identifier.span, title));
            declared
        }
        (Some(declared), None) => declared,
        (None, Some(character)) => predefined(character.predefined_type()),
        (None, None) => Type::Object,
    }
}

/// `?` and `()` may stand at the name or at the type, not at both.
fn shape_conflict(name: &ast::VariableName, declared: &Type) -> Option<Diagnostic> {
    let is_array = !name.ranks.is_empty();
    let (code, title) = match declared {
        Type::Array(_) if is_array => (31087, "both the name and its type have array parentheses"),
        Type::Nullable(_) if name.is_nullable => (33100, "both the name and its type have `?`"),
        Type::Array(_) if name.is_nullable => {
            (33102, "`?` and array parentheses must stand together, at the name or at the type")
        }
        _ => return None,
    };
    Some(Diagnostic::vb(code, name.span, title))
}

fn array_of(element: Type, rank: u32, span: Span, diagnostics: &mut Diagnostics) -> Type {
    if rank > MAX_RANK {
        let title = format!("an array cannot have more than {MAX_RANK} dimensions");
        diagnostics.push(Diagnostic::vb(30052, span, title));
    }
    Type::array(element, rank as usize)
}
