//! Names the members of the program's types, bases first.

use rustc_hash::FxHashMap;

use super::overloads::{natural_name, type_word};
use super::{Names, Taken, initializer_name, reserved, shouting, snake};
use crate::emit::Destination;
use crate::emit::facts::Facts;
use crate::emit::hierarchy::{base_class, fields_of, is_instance_constructor, methods_of};
use crate::emit::items::needs_facade;
use crate::semantics::symbols::{
    Access, FieldId, FieldKind, MethodId, MethodKind, Symbols, TypeId, TypeKind, Virtuality,
};

/// The instance members of a class and its bases.
#[derive(Clone, Default)]
struct Inherited {
    methods: Taken,
    fields: Taken,
}

struct Namer<'n, 'a> {
    names: &'n mut Names<'a>,
    symbols: &'a Symbols,
    facts: &'n Facts<'n>,
    destination: Destination,
    named: FxHashMap<TypeId, Inherited>,
}

pub(super) fn name_members<'a>(names: &mut Names<'a>, facts: &Facts, destination: Destination) {
    let symbols = names.symbols;
    let mut namer = Namer { names, symbols, facts, destination, named: FxHashMap::default() };
    // A module's names must not hide the statics that classes put at the top of the crate.
    let (modules, others): (Vec<_>, Vec<_>) =
        symbols.program_types().partition(|&id| symbols[id].kind == TypeKind::Module);
    others.into_iter().for_each(|id| namer.name_type(id));
    modules.into_iter().for_each(|id| namer.name_module(id));
}

impl Namer<'_, '_> {
    fn name_type(&mut self, id: TypeId) {
        if self.named.contains_key(&id) {
            return;
        }
        let mut inherited = self.inherited_by(id);
        if self.symbols[id].is_library() {
            self.note_library_members(id, &mut inherited);
        } else {
            let mut own = self.name_methods(id, &mut inherited.methods);
            self.name_fields(id, &mut inherited.fields, &mut own);
        }
        self.named.insert(id, inherited);
    }

    fn inherited_by(&mut self, id: TypeId) -> Inherited {
        let kind = self.symbols[id].kind;
        if let Some(base) = base_class(self.symbols, id).filter(|_| kind == TypeKind::Class) {
            self.name_type(base);
            return self.named[&base].clone();
        }
        let mut inherited = Inherited::default();
        inherited.methods.extend(reserved::methods());
        inherited.fields.extend(["base", "marker"]);
        if kind == TypeKind::Structure {
            inherited.methods.extend(reserved::var_methods());
        }
        inherited
    }

    fn note_library_members(&self, id: TypeId, inherited: &mut Inherited) {
        let methods = methods_of(self.symbols, id).into_iter();
        for method in methods.filter(|&method| self.is_inherited(method)) {
            let name = self.names.method_text(method);
            inherited.methods.extend([format!("{name}_impl"), name]);
        }
    }

    fn is_inherited(&self, method: MethodId) -> bool {
        let method = &self.symbols[method];
        !method.info.is_shared && method.kind != MethodKind::Constructor
    }

    /// Gives the names that only this type has: those of its Shared members and constructors.
    fn name_methods(&mut self, id: TypeId, inherited: &mut Taken) -> Taken {
        let symbols = self.symbols;
        let methods = methods_of(symbols, id);
        let (instance, mut rest): (Vec<_>, Vec<_>) =
            methods.into_iter().partition(|&method| self.is_inherited(method));
        for method in instance.into_iter().filter(|&method| symbols[method].overrides.is_none()) {
            let name = self.name_method(method, inherited);
            if symbols[method].virtuality != Virtuality::Final {
                let inner = inherited.claim(&[format!("{name}_impl")]);
                self.names.inner_methods.insert(method, inner);
            }
        }
        let mut own = inherited.clone();
        rest.sort_by_key(|&method| symbols[method].kind != MethodKind::Constructor);
        for &method in &rest {
            self.name_method(method, &mut own);
        }
        for method in rest.into_iter().filter(|&method| is_instance_constructor(symbols, method)) {
            let wanted = initializer_name(&self.names.methods[&method]);
            let other = wanted.replacen("init", "construct", 1);
            self.names.inner_methods.insert(method, own.claim(&[wanted, other]));
        }
        self.names.shared_accessors.insert(id, own.claim(&["shared".to_owned()]));
        own
    }

    fn name_method(&mut self, id: MethodId, taken: &mut Taken) -> String {
        let mut name = taken.claim(&self.method_candidates(id));
        if self.has_facade(id) {
            let inner = taken.claim(&[format!("{name}_vb")]);
            self.names.facades.insert(id, std::mem::replace(&mut name, inner));
        }
        self.names.methods.insert(id, name.clone());
        name
    }

    fn has_facade(&self, id: MethodId) -> bool {
        let (method, owner) = (&self.symbols[id], &self.symbols[self.symbols[id].info.owner]);
        let is_callable = match method.kind {
            MethodKind::Constructor => !owner.is_must_inherit,
            MethodKind::UnimplementedPartial | MethodKind::Declare { .. } => false,
            _ => !matches!(owner.kind, TypeKind::Interface | TypeKind::Delegate),
        };
        self.destination == Destination::Macro
            && is_callable
            && method.info.access >= Access::Friend
            && method.params.iter().any(|param| needs_facade(self.symbols, param))
    }

    fn method_candidates(&self, id: MethodId) -> Vec<String> {
        let (symbols, method) = (self.symbols, &self.symbols[id]);
        if method.kind == MethodKind::Constructor && method.info.is_shared {
            return vec!["init_shared".to_owned()];
        }
        let natural = natural_name(symbols, id);
        if method.info.name.is("op_Implicit") || method.info.name.is("op_Explicit") {
            return vec![self.conversion_name(id), natural];
        }
        let word = match method.params.first() {
            Some(param) => type_word(symbols, &param.ty),
            None => snake(symbols[method.info.owner].name.as_str()),
        };
        vec![natural.clone(), format!("{natural}_{word}")]
    }

    fn conversion_name(&self, id: MethodId) -> String {
        let (symbols, method) = (self.symbols, &self.symbols[id]);
        let makes_owner = symbols.definition(&method.return_type) == Some(method.info.owner);
        match method.params.first() {
            Some(source) if makes_owner => format!("from_{}", type_word(symbols, &source.ty)),
            _ => format!("convert_to_{}", type_word(symbols, &method.return_type)),
        }
    }

    fn name_fields(&mut self, id: TypeId, inherited: &mut Taken, associated: &mut Taken) {
        let mut guarded = Taken::default();
        for field in fields_of(self.symbols, id) {
            let words = self.field_words(field);
            let name = if matches!(self.symbols[field].kind, FieldKind::Constant(_)) {
                associated.claim_avoiding(&[shouting(&words)], is_reserved_constant)
            } else if !self.symbols[field].info.is_shared {
                inherited.claim(&[snake(&words)])
            } else if self.facts.shared.is_guarded(field) {
                guarded.claim_avoiding(&[snake(&words)], |name| name == "marker")
            } else {
                let qualified = shouting(&format!("{}_{words}", self.names.types[&id]));
                let name = self.names.root.claim(&[qualified]);
                self.names.declared.extend([name.clone()]);
                name
            };
            self.names.fields.insert(field, name);
        }
    }

    fn field_words(&self, id: FieldId) -> String {
        match &self.symbols[id].kind {
            FieldKind::StaticLocal { method, name, .. } => {
                format!("{}_{name}", self.symbols[*method].info.name)
            }
            _ => self.symbols[id].info.name.to_string(),
        }
    }

    fn name_module(&mut self, id: TypeId) {
        let mut items = self.names.functions.clone();
        for method in methods_of(self.symbols, id) {
            let name = self.name_method(method, &mut items);
            self.names.declared.extend([name]);
        }
        let mut guarded = Taken::default();
        for field in fields_of(self.symbols, id) {
            let words = self.field_words(field);
            let name = match self.facts.shared.is_guarded(field) {
                true => guarded.claim(&[snake(&words)]),
                false => items.claim_avoiding(&[shouting(&words)], |name| {
                    name == "SHARED" || self.names.root.contains(name)
                }),
            };
            self.names.fields.insert(field, name);
        }
        if self.facts.shared.has_guard(id) {
            self.names.shared_accessors.insert(id, items.claim(&["shared".to_owned()]));
        }
        self.names.modules.insert(id, items);
    }
}

/// Every type has these, from the runtime's traits.
fn is_reserved_constant(name: &str) -> bool {
    matches!(name, "TYPE" | "IS_REFERENCE")
}
