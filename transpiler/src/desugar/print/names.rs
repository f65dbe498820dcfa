//! Spells the names of types and members: short where nothing can hide them, else in full.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Printer;
use crate::project::Project;
use crate::semantics::symbols::{
    FieldId, FieldKind, Member, MemberInfo, NamespaceId, Symbols, TypeId, TypeKind,
};
use crate::semantics::types::{NamedType, Type};
use crate::source::Name;
use crate::syntax::is_reserved_word;

/// Not reserved, but keywords where a statement or expression may start.
const CONTEXTUAL: [&str; 8] =
    ["Aggregate", "Async", "Await", "Custom", "From", "Iterator", "Mid", "Yield"];

/// Imported if a Static has a guard, whose lines would otherwise be too long to read.
const GUARD_IMPORTS: [&str; 2] = ["Microsoft.VisualBasic.CompilerServices", "System.Threading"];

pub struct Globals {
    /// What the file imports besides the project's.
    pub own_imports: &'static [&'static str],
    /// How many of the program's namespaces, types and members of modules have each name.
    declared: FxHashMap<Name, usize>,
    imports: FxHashSet<Name>,
    imported: FxHashSet<NamespaceId>,
    /// They hide the members of modules, as `System.Diagnostics.Switch` does.
    imported_types: FxHashSet<Name>,
    has_root_namespace: bool,
    /// For what the source did not name.
    types: FxHashMap<TypeId, Name>,
    fields: FxHashMap<FieldId, Name>,
}

impl Globals {
    pub fn new(symbols: &Symbols, projects: &[Project]) -> Globals {
        let imports = projects.last().into_iter().flat_map(|project| &project.options.imports);
        let mut globals = Globals {
            own_imports: &[],
            imported: FxHashSet::default(),
            imported_types: FxHashSet::default(),
            declared: FxHashMap::default(),
            imports: imports.map(|import| import.as_str().into()).collect(),
            has_root_namespace: projects.iter().any(|each| !each.options.root_namespace.is_empty()),
            types: FxHashMap::default(),
            fields: FxHashMap::default(),
        };
        for id in symbols.program_types() {
            globals.note_type(symbols, id);
            globals.name_static_locals(symbols, id);
        }
        let has_guard = |&id: &FieldId| {
            matches!(symbols[id].kind, FieldKind::StaticLocal { has_initializer: true, .. })
        };
        if globals.fields.keys().any(has_guard) {
            globals.own_imports = &GUARD_IMPORTS;
            globals.imports.extend(GUARD_IMPORTS.map(Name::new));
        }
        globals.note_imports(symbols);
        globals
    }

    fn note_imports(&mut self, symbols: &Symbols) {
        for def in symbols.type_ids().map(|id| &symbols[id]) {
            if self.imports.contains(&symbols.namespace_name(def.namespace).as_str().into()) {
                self.imported.insert(def.namespace);
                self.imported_types.insert(def.name.clone());
            }
        }
        // A type that the program adds to such a namespace may lose to the file's own imports.
        for id in symbols.program_types() {
            self.imported.remove(&symbols[id].namespace);
        }
    }

    fn note_type(&mut self, symbols: &Symbols, id: TypeId) {
        let def = &symbols[id];
        let mut names = vec![def.name.clone()];
        if def.is_anonymous() {
            names = vec![unused("Anonymous", |name| self.declared.contains_key(name))];
            self.types.insert(id, names[0].clone());
        }
        if def.kind == TypeKind::Module {
            let members = def.members.iter().filter_map(|&member| symbols.info(member));
            names.extend(members.map(|info| info.name.clone()));
        }
        let namespaces = enclosing_namespaces(symbols, def.namespace);
        names.extend(namespaces.map(|namespace| symbols[namespace].name.clone()));
        names.into_iter().for_each(|name| *self.declared.entry(name).or_default() += 1);
    }

    fn name_static_locals(&mut self, symbols: &Symbols, owner: TypeId) {
        let mut taken = FxHashSet::default();
        for &member in &symbols[owner].members {
            let Member::Field(id) = member else { continue };
            if !matches!(symbols[id].kind, FieldKind::StaticLocal { .. }) {
                continue;
            }
            let is_taken = |name: &Name| {
                let others = symbols.members_named(owner, name);
                let flag = format!("{name}{FLAG_SUFFIX}").as_str().into();
                taken.contains(name)
                    || others.first().is_some_and(|&first| first != member)
                    || !symbols.members_named(owner, &flag).is_empty()
            };
            let name = unused(symbols[id].info.name.as_str(), is_taken);
            taken.insert(name.clone());
            self.fields.insert(id, name);
        }
    }
}

/// Added to the name of a Static's field, for that of its guard.
pub const FLAG_SUFFIX: &str = "_Init";

/// `wanted`, with a number if it is taken.
pub fn unused(wanted: &str, is_taken: impl Fn(&Name) -> bool) -> Name {
    let (mut name, mut number) = (Name::new(wanted), 1);
    while is_taken(&name) {
        number += 1;
        name = Name::new(&format!("{wanted}{number}"));
    }
    name
}

pub fn escape(name: &Name) -> String {
    let is_keyword = is_reserved_word(name.as_str()) || CONTEXTUAL.iter().any(|word| name.is(word));
    if is_keyword { format!("[{name}]") } else { name.to_string() }
}

/// After a dot, nearly every keyword is a name.
pub fn after_dot(name: &Name) -> String {
    if name.is("New") || name.is("Rem") { format!("[{name}]") } else { name.to_string() }
}

/// `id` and those around it, the global one left out.
fn enclosing_namespaces(symbols: &Symbols, id: NamespaceId) -> impl Iterator<Item = NamespaceId> {
    std::iter::successors(Some(id), |&id| symbols[id].parent).filter(|&id| id != Symbols::GLOBAL)
}

impl Printer<'_> {
    pub(super) fn ty(&self, ty: &Type) -> String {
        match ty {
            Type::Named(named) => self.named_type(named),
            Type::Array(_) => {
                let (element, shape) = self.array_parts(ty);
                element + &shape
            }
            Type::Nullable(underlying) => format!("{}?", self.ty(underlying)),
            Type::Param(id) => escape(&self.symbols[*id].name),
            Type::Void => "Global.System.Void".to_owned(),
            Type::Primitive(_) | Type::Object | Type::Error => self.symbols.display(ty),
        }
    }

    /// `List(Of )`.
    pub(super) fn unbound_type(&self, id: TypeId) -> String {
        let def = &self.symbols[id];
        let outer = match def.container {
            Some(container) => self.unbound_type(container),
            None => self.namespace_path(def.namespace),
        };
        let commas = def.type_params.len().checked_sub(1).map(|count| ",".repeat(count));
        let arguments = commas.map(|commas| format!("(Of {commas})")).unwrap_or_default();
        format!("{outer}.{}{arguments}", escape(self.type_name(id)))
    }

    /// The innermost element type, and the parentheses that follow it.
    pub(super) fn array_parts(&self, mut ty: &Type) -> (String, String) {
        let mut shape = String::new();
        while let Type::Array(array) = ty {
            shape += &format!("({})", ",".repeat(array.rank - 1));
            ty = &array.element;
        }
        (self.ty(ty), shape)
    }

    pub(super) fn type_arguments(&self, args: &[Type]) -> String {
        let args: Vec<String> = args.iter().map(|arg| self.ty(arg)).collect();
        if args.is_empty() { String::new() } else { format!("(Of {})", args.join(", ")) }
    }

    pub(super) fn type_name(&self, id: TypeId) -> &Name {
        self.globals.types.get(&id).unwrap_or(&self.symbols[id].name)
    }

    pub(super) fn field_name(&self, id: FieldId) -> &Name {
        self.globals.fields.get(&id).unwrap_or(&self.symbols[id].info.name)
    }

    fn named_type(&self, named: &NamedType) -> String {
        let def = &self.symbols[named.def];
        let (outer, own) = named.args.split_at(named.args.len() - def.type_params.len());
        let name = self.type_name(named.def);
        let spelled = escape(name) + &self.type_arguments(own);
        if let Some(container) = def.container {
            let container = self.symbols.instantiate(container, outer.to_vec());
            let is_near = self.is_own_type(&container) && !self.is_local_name(name);
            let is_short = is_near && self.symbols.members_named(named.def, name).is_empty();
            return if is_short { spelled } else { format!("{}.{spelled}", self.ty(&container)) };
        }
        let own_declarations = usize::from(!def.is_library());
        if self.sees_namespace(def.namespace) && !self.is_hidden(name, own_declarations) {
            return spelled;
        }
        format!("{}.{spelled}", self.namespace_path(def.namespace))
    }

    /// A type of the library that the tree need not have loaded.
    pub(super) fn system_name(&self, full_name: &str) -> String {
        let (namespace, name) = full_name.rsplit_once('.').unwrap_or_default();
        let is_short =
            self.globals.imports.contains(&namespace.into()) && !self.is_hidden(&name.into(), 0);
        if is_short { name.to_owned() } else { self.rooted(full_name) }
    }

    fn rooted(&self, full_name: &str) -> String {
        let root = full_name.split('.').next().unwrap_or_default();
        let prefix = if self.is_hidden(&root.into(), 0) { "Global." } else { "" };
        format!("{prefix}{full_name}")
    }

    fn namespace_path(&self, id: NamespaceId) -> String {
        match self.dotted(id) {
            path if path.is_empty() => "Global".to_owned(),
            path => self.rooted(&path),
        }
    }

    fn dotted(&self, id: NamespaceId) -> String {
        let parts = enclosing_namespaces(self.symbols, id).map(|id| escape(&self.symbols[id].name));
        let mut parts: Vec<String> = parts.collect();
        parts.reverse();
        parts.join(".")
    }

    /// What follows `Namespace`, if its types need such a block.
    pub(super) fn namespace_heading(&self, id: NamespaceId) -> Option<String> {
        match (self.globals.has_root_namespace, id == Symbols::GLOBAL) {
            (false, true) => None,
            (false, false) => Some(self.dotted(id)),
            (true, true) => Some("Global".to_owned()),
            (true, false) => Some(format!("Global.{}", self.dotted(id))),
        }
    }

    pub(super) fn sees_namespace(&self, id: NamespaceId) -> bool {
        let here = self.owner.map_or(Symbols::GLOBAL, |owner| self.symbols[owner].namespace);
        id == Symbols::GLOBAL
            || self.globals.imported.contains(&id)
            || enclosing_namespaces(self.symbols, here).any(|around| around == id)
    }

    fn is_own_type(&self, ty: &Type) -> bool {
        self.owner.is_some_and(|owner| self.symbols.self_type(owner) == *ty)
    }

    /// Whether the name may mean something else here, besides `expected` of the program's own.
    pub(super) fn is_hidden(&self, name: &Name, expected: usize) -> bool {
        let symbols = self.symbols;
        let has_member = |ty: Type| {
            symbols.definition(&ty).is_some_and(|def| !symbols.members_named(def, name).is_empty())
        };
        let mut enclosing = std::iter::successors(self.owner, |&id| symbols[id].container);
        self.globals.declared.get(name).is_some_and(|&count| count > expected)
            || self.is_local_name(name)
            || enclosing.any(|id| symbols.ancestry(&symbols.self_type(id)).any(has_member))
    }

    /// A Shared member, with its type unless it is found without.
    pub(super) fn shared_member(&self, owner: &Type, info: &MemberInfo, name: &Name) -> String {
        let def = &self.symbols[info.owner];
        let is_basic = def.kind == TypeKind::Module
            && def.is_library()
            && self.symbols[def.namespace].name.is("VisualBasic")
            && self.sees_namespace(def.namespace)
            && !self.globals.imported_types.contains(name)
            && !self.is_hidden(name, 0);
        if is_basic || (self.is_own_type(owner) && !self.is_local_name(name)) {
            return escape(name);
        }
        let owner = match owner {
            Type::Nullable(underlying) => {
                format!("{}(Of {})", self.system_name("System.Nullable"), self.ty(underlying))
            }
            _ => self.ty(owner),
        };
        format!("{owner}.{}", after_dot(name))
    }
}
