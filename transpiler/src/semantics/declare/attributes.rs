//! Resolves attributes, and reads those that change what a program does.
//!
//! An attribute of .NET that the library lacks is only metadata, and is passed over, unless it is
//! one of the few that .NET acts on.

use super::{AttributeSyntax, Declarer};
use crate::semantics::lookup::{Failure, Found, Scope, Sought};
use crate::semantics::symbols::{CallerInfo, Origin, TypeId, TypeKind};
use crate::semantics::types::Type;
use crate::source::{Diagnostic, Diagnostics, Name, Span};
use crate::syntax::ast;

const SUFFIX: &str = "Attribute";

/// What an attribute is applied to, named as in `AttributeTargets`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Target {
    Assembly,
    Module,
    Class,
    Struct,
    Enum,
    Constructor,
    Method,
    Property,
    Field,
    Event,
    Interface,
    Parameter,
    Delegate,
    ReturnValue,
}

/// One use of an attribute in the program, whether or not the library has its class.
#[derive(Clone, Copy, Debug)]
pub struct AppliedAttribute<'a> {
    pub syntax: &'a ast::Attribute,
    pub scope: Scope,
    pub class: TypeId,
    pub target: Target,
    /// Tells apart the declarations that attributes are applied to.
    pub site: Span,
}

/// The attributes of one declaration that are .NET's or the library's own, by short name.
pub(super) struct Attributes<'a>(Vec<(Name, &'a ast::Attribute)>);

impl<'a> Attributes<'a> {
    pub fn has(&self, name: &str) -> bool {
        self.0.iter().any(|(each, _)| each.is(name))
    }

    /// The string that each attribute of that name is given.
    pub fn texts(&self, name: &str) -> impl Iterator<Item = &'a str> {
        let named = self.0.iter().filter(move |(each, _)| each.is(name));
        named.filter_map(|(_, syntax)| text_of(syntax.arguments.first()?.value.as_ref()?))
    }

    pub fn text(&self, name: &str) -> Option<&'a str> {
        self.texts(name).next()
    }

    pub fn caller_info(&self, siblings: &[ast::Parameter]) -> Option<CallerInfo> {
        let plain = [
            ("CallerLineNumber", CallerInfo::LineNumber),
            ("CallerFilePath", CallerInfo::FilePath),
            ("CallerMemberName", CallerInfo::MemberName),
            ("OptionCompare", CallerInfo::OptionCompare),
        ];
        plain.into_iter().find(|(name, _)| self.has(name)).map(|(_, info)| info).or_else(|| {
            let name = self.text("CallerArgumentExpression")?;
            let position = siblings.iter().position(|each| each.name.identifier.name.is(name))?;
            Some(CallerInfo::ArgumentExpression(position))
        })
    }
}

/// The value of a string literal, or of `NameOf` a simple name.
fn text_of(value: &ast::Expr) -> Option<&str> {
    match &value.kind {
        ast::ExprKind::Literal(ast::Literal::String(text)) => Some(text),
        ast::ExprKind::NameOf(operand) => match &operand.kind {
            ast::ExprKind::Name(name) => Some(name.identifier.name.as_str()),
            _ => None,
        },
        _ => None,
    }
}

/// Whether the attribute would change what the program does in a way that is not translated.
fn has_untranslated_effect(name: &Name, syntax: &ast::Attribute) -> bool {
    let argument = syntax.arguments.first().and_then(|argument| argument.value.as_ref());
    match name.as_str() {
        "DllImport" | "FieldOffset" => true,
        "Conditional" | "CallerArgumentExpression" => {
            argument.is_some_and(|it| text_of(it).is_none())
        }
        "MethodImpl" => argument.is_some_and(|options| has_flag(options, "Synchronized")),
        _ => false,
    }
}

/// Whether an `Or` of enum members has one of that name.
pub fn has_flag(flags: &ast::Expr, flag: &str) -> bool {
    match &flags.kind {
        ast::ExprKind::Name(name) | ast::ExprKind::Member { name, .. } => {
            name.identifier.name.is(flag)
        }
        ast::ExprKind::Binary { left, right, .. } => has_flag(right, flag) || has_flag(left, flag),
        ast::ExprKind::Parenthesized(inner) => has_flag(inner, flag),
        _ => false,
    }
}

impl<'a> Declarer<'a, '_> {
    pub(super) fn file_attributes(&mut self, scope: Scope, file: &'a ast::File) {
        for syntax in &file.attributes {
            let is_module = syntax.target == Some(ast::AttributeTarget::Module);
            let target = if is_module { Target::Module } else { Target::Assembly };
            self.attributes(scope, std::slice::from_ref(syntax), target, Span::default());
        }
    }

    pub(super) fn type_attributes(&mut self) {
        for (id, parts) in self.parts() {
            let target = match self.symbols[id].kind {
                TypeKind::Class | TypeKind::Module => Target::Class,
                TypeKind::Structure => Target::Struct,
                TypeKind::Interface => Target::Interface,
                TypeKind::Enum(_) => Target::Enum,
                TypeKind::Delegate => Target::Delegate,
            };
            for part in parts {
                let site = self.symbols[id].span;
                let attributes = self.attributes(part.scope, &part.syntax.attributes, target, site);
                let def = &mut self.symbols[id];
                def.is_flags |= attributes.has("Flags");
                def.is_unsupported |= attributes.has("Unsupported");
                if let Origin::Library { rust_name, lacks, takes_closures, .. } = &mut def.origin {
                    *takes_closures |= attributes.has("Closures");
                    *rust_name = attributes.text("Rust").map(str::to_owned).or(rust_name.take());
                    let names = attributes.texts("Lacks").flat_map(str::split_whitespace);
                    lacks.extend(names.map(Name::from));
                }
            }
        }
    }

    pub(super) fn attributes(
        &mut self,
        scope: Scope,
        written: &'a [ast::Attribute],
        target: Target,
        site: Span,
    ) -> Attributes<'a> {
        let known = written.iter().filter_map(|syntax| {
            if self.is_library {
                return Some((syntax.name.segments.last()?.identifier.name.clone(), syntax));
            }
            let class = self.attribute_class(scope, &syntax.name)?;
            let name = self.apply(AppliedAttribute { syntax, scope, class, target, site })?;
            Some((name, syntax))
        });
        Attributes(known.collect())
    }

    /// Gives the short name of an attribute of .NET.
    fn apply(&mut self, applied: AppliedAttribute<'a>) -> Option<Name> {
        let AppliedAttribute { syntax, scope, class, .. } = applied;
        self.declarations.applied_attributes.push(applied);
        let def = &self.symbols[class];
        if !def.is_unsupported {
            let class = self.symbols.self_type(class);
            self.declarations.attributes.push(AttributeSyntax { syntax, scope, class });
        }
        let name = def.name.as_str().strip_suffix(SUFFIX).filter(|_| def.is_library())?.into();
        if has_untranslated_effect(&name, syntax) {
            self.report(Diagnostic::unsupported(syntax.span, &format!("this use of `<{name}>`")));
        }
        Some(name)
    }

    /// `<Name>` means `NameAttribute` if there is one, and else `Name`.
    fn attribute_class(&mut self, scope: Scope, name: &ast::QualifiedName) -> Option<TypeId> {
        let mut suffixed = name.clone();
        let last = &mut suffixed.segments.last_mut()?.identifier.name;
        *last = format!("{last}{SUFFIX}").as_str().into();
        let lookup = self.declarations.lookup(self.symbols);
        let outcome = match lookup.type_or_namespace(scope, &suffixed, &mut Diagnostics::default())
        {
            Err((Failure::NotFound, _)) => lookup.type_or_namespace(scope, name, self.diagnostics),
            outcome => outcome,
        };
        let fault = match outcome {
            Err((Failure::UnsupportedType(def), _)) => return Some(def),
            Err((failure, identifier)) => lookup.explain(scope, failure, Sought::Type, identifier),
            Ok(Found::Type(class)) => match self.attribute_fault(&class, name.span) {
                None => return self.symbols.definition(&class),
                fault => fault,
            },
            Ok(_) => Some(Diagnostic::vb(30182, name.span, "a namespace is not an attribute")),
        };
        self.diagnostics.extend(fault);
        None
    }

    fn attribute_fault(&self, class: &Type, span: Span) -> Option<Diagnostic> {
        let symbols = &*self.symbols;
        let is_root = |ty: Type| ty.is_error() || symbols.is_library_type(&ty, "System.Attribute");
        let (code, reason) = match symbols.definition(class).map(|def| &symbols[def]) {
            None => (32067, "it is a type parameter"),
            Some(def) if def.kind != TypeKind::Class => (31503, "it is not a class"),
            Some(_) if !symbols.ancestry(class).any(is_root) => {
                (31504, "it does not inherit `Attribute`")
            }
            Some(def) if def.is_must_inherit => (31506, "it is `MustInherit`"),
            Some(_) => return None,
        };
        let title = format!("`{}` cannot be an attribute: {reason}", symbols.display(class));
        Some(Diagnostic::vb(code, span, title))
    }
}
