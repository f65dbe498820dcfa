//! The one owner of Rust names.
//!
//! Namespaces are flattened, so every type has a name of its own in the whole program. An instance
//! member's name is unique along its chain of base classes, so `x.name()` finds the member that the
//! binder chose, whatever the type of `x`. An override has the name of what it overrides.

mod members;
mod overloads;
mod reserved;
mod scope;
mod spelling;

use proc_macro2::Ident;
use rustc_hash::FxHashMap;

pub use overloads::primitive_name;
pub use scope::{Scope, Taken};
pub use spelling::{camel, ident, shouting, snake};

use super::Destination;
use super::facts::Facts;
use super::hierarchy::{methods_of, root_of};
use crate::semantics::symbols::{
    FieldId, Member, MethodId, Origin, Symbols, TypeId, TypeKind, TypeParamId,
};

const MEMBERS_IN_ROW_NAME: usize = 3;

/// An item that is generated beside a type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Companion {
    /// The trait of a class's Overridable members.
    Virtuals,
    /// A structure whose fields are variables.
    Twin,
    /// A structure as an object.
    Boxed,
    /// The Shared fields that wait for an initializer.
    Shared,
    /// A module as a type.
    Class,
}

#[derive(Debug)]
pub struct Names<'a> {
    symbols: &'a Symbols,
    types: FxHashMap<TypeId, String>,
    companions: FxHashMap<(TypeId, Companion), String>,
    type_params: FxHashMap<TypeParamId, String>,
    methods: FxHashMap<MethodId, String>,
    /// The second function of a method: a constructor's `init`, an Overridable's `_impl`.
    inner_methods: FxHashMap<MethodId, String>,
    /// What Rust code calls, where that is not the method itself.
    facades: FxHashMap<MethodId, String>,
    fields: FxHashMap<FieldId, String>,
    /// The function that gives a type's `Companion::Shared`.
    shared_accessors: FxHashMap<TypeId, String>,
    /// Everything at the top of the crate, and the types within modules.
    root: Taken,
    /// The functions and statics of each VB module.
    modules: FxHashMap<TypeId, Taken>,
    /// What would hide a name that is imported from the runtime.
    declared: Taken,
    /// The prelude's.
    functions: Taken,
    /// The types and statics whose script has no capitals, so that a local could be spelled alike.
    caseless: Taken,
}

impl<'a> Names<'a> {
    pub(super) fn new(symbols: &'a Symbols, facts: &Facts, destination: Destination) -> Names<'a> {
        let mut names = Names {
            symbols,
            types: Default::default(),
            companions: Default::default(),
            type_params: Default::default(),
            methods: Default::default(),
            inner_methods: Default::default(),
            facades: Default::default(),
            fields: Default::default(),
            shared_accessors: Default::default(),
            root: Default::default(),
            modules: Default::default(),
            declared: Default::default(),
            functions: Default::default(),
            caseless: Default::default(),
        };
        names.root.extend(reserved::types());
        names.functions.extend(reserved::functions());
        symbols.program_types().for_each(|id| names.name_type(id));
        symbols.program_types().for_each(|id| names.name_companions(id));
        symbols.program_types().for_each(|id| names.name_type_params(id));
        members::name_members(&mut names, facts, destination);
        let values = names.types.values().chain(names.fields.values());
        names
            .caseless
            .extend(values.filter(|name| !name.contains(|c: char| c.is_ascii_alphabetic())));
        names
    }

    fn name_type(&mut self, id: TypeId) {
        let def = &self.symbols[id];
        let spell = if def.kind == TypeKind::Module { snake } else { camel };
        let plain = match def.origin {
            Origin::Anonymous { .. } => &self.row_name(id),
            _ => def.name.as_str(),
        };
        let mut candidates = vec![spell(plain)];
        if let Some(container) = def.container {
            candidates.push(spell(&format!("{}_{plain}", self.symbols[container].name)));
        } else if def.namespace != Symbols::GLOBAL {
            candidates.push(spell(&format!("{}_{plain}", self.symbols[def.namespace].name)));
        }
        if !def.type_params.is_empty() && !def.is_anonymous() {
            candidates.push(spell(&format!("{plain}_of")));
        }
        let name = self.root.claim(&candidates);
        self.declared.extend([name.clone()]);
        self.types.insert(id, name);
    }

    /// An anonymous type is named after its first members: `IdNameRow`.
    fn row_name(&self, id: TypeId) -> String {
        let names = self.symbols[id].members.iter().filter_map(|member| match *member {
            Member::Property(property) => Some(camel(self.symbols[property].info.name.as_str())),
            _ => None,
        });
        names.take(MEMBERS_IN_ROW_NAME).collect::<String>() + "Row"
    }

    fn name_companions(&mut self, id: TypeId) {
        let companions: &[(Companion, &str)] = match self.symbols[id].kind {
            TypeKind::Class => &[(Companion::Virtuals, "Virtuals"), (Companion::Shared, "Shared")],
            TypeKind::Module => &[(Companion::Class, "Module"), (Companion::Shared, "Shared")],
            TypeKind::Structure => &[
                (Companion::Twin, "Var"),
                (Companion::Boxed, "Box"),
                (Companion::Shared, "Shared"),
            ],
            TypeKind::Interface | TypeKind::Enum(_) | TypeKind::Delegate => &[],
        };
        for &(companion, suffix) in companions {
            let name = self.root.claim(&[camel(&self.types[&id]) + suffix]);
            self.declared.extend([name.clone()]);
            self.companions.insert((id, companion), name);
        }
    }

    /// A nested type repeats the parameters of the types around it, which were named first.
    fn name_type_params(&mut self, id: TypeId) {
        let symbols = self.symbols;
        let mut taken = Taken::default();
        self.claim_type_params(&symbols.all_type_params(id), &mut taken);
        for method in methods_of(symbols, id) {
            if !symbols[method].type_params.is_empty() {
                self.claim_type_params(&symbols[method].type_params, &mut taken.clone());
            }
        }
    }

    fn claim_type_params(&mut self, params: &[TypeParamId], taken: &mut Taken) {
        for &param in params {
            let wanted = camel(self.symbols[param].name.as_str());
            let wanted = self.type_params.get(&param).cloned().unwrap_or(wanted);
            let prefixed = format!("T{wanted}");
            let name = taken.claim_avoiding(&[wanted, prefixed], |name| self.root.contains(name));
            self.declared.extend([name.clone()]);
            self.type_params.insert(param, name);
        }
    }

    pub fn of_type(&self, id: TypeId) -> Ident {
        match &self.symbols[id].origin {
            Origin::Library { rust_name: Some(name), .. } => ident(name),
            Origin::Library { rust_name: None, .. } => ident(self.symbols[id].name.as_str()),
            Origin::Source { .. } | Origin::Anonymous { .. } => ident(&self.types[&id]),
        }
    }

    pub fn of_companion(&self, id: TypeId, companion: Companion) -> Ident {
        match self.companions.get(&(id, companion)) {
            Some(name) => ident(name),
            None => ident(&format!("{}Virtuals", self.of_type(id))),
        }
    }

    pub fn of_type_param(&self, id: TypeParamId) -> Ident {
        match self.type_params.get(&id) {
            Some(name) => ident(name),
            None => ident(self.symbols[id].name.as_str()),
        }
    }

    pub fn of_method(&self, id: MethodId) -> Ident {
        ident(&self.method_text(id))
    }

    fn method_text(&self, id: MethodId) -> String {
        let root = root_of(self.symbols, id);
        let named = self.methods.get(&root).cloned();
        named.unwrap_or_else(|| overloads::natural_name(self.symbols, root))
    }

    /// What runs a constructor on an object that exists.
    pub fn of_initializer(&self, constructor: MethodId) -> Ident {
        let named = self.inner_methods.get(&constructor).cloned();
        ident(&named.unwrap_or_else(|| initializer_name(&self.method_text(constructor))))
    }

    /// What holds one class's code for an Overridable method.
    pub fn of_implementation(&self, id: MethodId) -> Ident {
        let named = self.inner_methods.get(&root_of(self.symbols, id)).cloned();
        ident(&named.unwrap_or_else(|| self.method_text(id) + "_impl"))
    }

    pub fn of_facade(&self, id: MethodId) -> Option<Ident> {
        self.facades.get(&id).map(|name| ident(name))
    }

    pub fn of_field(&self, id: FieldId) -> Ident {
        if let Some(name) = self.fields.get(&id) {
            return ident(name);
        }
        let info = &self.symbols[id].info;
        match self.symbols[info.owner].kind {
            TypeKind::Enum(_) if info.rust_name.is_none() => ident(&shouting(info.name.as_str())),
            _ => ident(&overloads::member_name(self.symbols, Member::Field(id))),
        }
    }

    pub fn of_shared_accessor(&self, id: TypeId) -> Ident {
        ident(&self.shared_accessors[&id])
    }

    /// Whether something of the program's has this name, anywhere.
    pub fn is_declared(&self, name: &str) -> bool {
        self.declared.contains(name)
    }

    /// For the items that are generated once the program's own are named.
    pub fn root(&self) -> &Taken {
        &self.root
    }

    /// For the locals of a function within `module`, or within none.
    pub fn scope(&self, module: Option<TypeId>) -> Scope<'_> {
        let functions = module.and_then(|module| self.modules.get(&module));
        Scope::new([&self.caseless, functions.unwrap_or(&self.functions)])
    }
}

fn initializer_name(constructor: &str) -> String {
    format!("init{}", constructor.strip_prefix("new").unwrap_or(constructor))
}
