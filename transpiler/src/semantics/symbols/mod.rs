//! Everything that a program and the library declare, as plain data reached by ids.

mod any_member;
mod display;
mod ids;
mod known;
mod locals;
mod members;
mod queries;
mod references;
mod substitution;
mod type_defs;

use rustc_hash::FxHashMap;

pub use ids::{
    EventId, FieldId, LabelId, LocalId, MethodId, NamespaceId, PropertyId, TypeId, TypeParamId,
};
pub use locals::{Label, Local, LocalKind, TypeRule};
pub use members::{
    Access, CallerInfo, DefaultValue, Event, Field, FieldKind, Flavor, Member, MemberInfo, Method,
    MethodKind, Param, Property, PropertyKind, Virtuality,
};
pub use references::{EventRef, FieldRef, MemberRef, MethodRef, PropertyRef};
pub use substitution::Substitution;
pub use type_defs::{Namespace, Origin, TypeDef, TypeKind, TypeParam, Variance};

use super::types::Type;
use crate::source::Name;

#[derive(Clone, Debug)]
pub struct Symbols {
    namespaces: Vec<Namespace>,
    types: Vec<TypeDef>,
    type_params: Vec<TypeParam>,
    methods: Vec<Method>,
    fields: Vec<Field>,
    properties: Vec<Property>,
    events: Vec<Event>,
    locals: Vec<Local>,
    labels: Vec<Label>,
    /// The definitions in `System` whose types have a form of their own.
    intrinsics: known::Intrinsics,
    members_by_name: FxHashMap<(TypeId, Name), Vec<Member>>,
}

impl Symbols {
    pub const GLOBAL: NamespaceId = NamespaceId::FIRST;

    pub fn new() -> Symbols {
        Symbols {
            namespaces: vec![Namespace::new("Global".into(), None)],
            types: Vec::new(),
            type_params: Vec::new(),
            methods: Vec::new(),
            fields: Vec::new(),
            properties: Vec::new(),
            events: Vec::new(),
            locals: Vec::new(),
            labels: Vec::new(),
            intrinsics: known::Intrinsics::default(),
            members_by_name: FxHashMap::default(),
        }
    }

    /// The namespace `name` within `parent`, declared now if it is new.
    pub fn namespace(&mut self, parent: NamespaceId, name: &Name) -> NamespaceId {
        if let Some(&existing) = self[parent].namespaces.get(name) {
            return existing;
        }
        let id = self.push_namespace(Namespace::new(name.clone(), Some(parent)));
        self[parent].namespaces.insert(name.clone(), id);
        id
    }

    /// Adds a type and lists it in the type or namespace around it.
    pub fn add_type(&mut self, def: TypeDef) -> TypeId {
        let (name, container, namespace) = (def.name.clone(), def.container, def.namespace);
        let is_module = def.kind == TypeKind::Module;
        let id = self.push_type(def);
        if let Some(container) = container {
            self.list_member(container, name, Member::Type(id));
            return id;
        }
        self[namespace].types.entry(name).or_default().push(id);
        if is_module {
            self[namespace].modules.push(id);
        }
        self.note_intrinsic(id);
        id
    }

    pub fn add_method(&mut self, method: Method) -> MethodId {
        let (owner, name) = (method.info.owner, method.info.name.clone());
        let is_accessor = method.kind.is_accessor();
        let id = self.push_method(method);
        if !is_accessor {
            self.list_member(owner, name, Member::Method(id));
        }
        id
    }

    pub fn add_field(&mut self, field: Field) -> FieldId {
        let (owner, name) = (field.info.owner, field.info.name.clone());
        let id = self.push_field(field);
        self.list_member(owner, name, Member::Field(id));
        id
    }

    pub fn add_property(&mut self, property: Property) -> PropertyId {
        let (owner, name) = (property.info.owner, property.info.name.clone());
        let id = self.push_property(property);
        self.list_member(owner, name, Member::Property(id));
        id
    }

    pub fn add_event(&mut self, event: Event) -> EventId {
        let (owner, name) = (event.info.owner, event.info.name.clone());
        let id = self.push_event(event);
        self.list_member(owner, name, Member::Event(id));
        id
    }

    fn list_member(&mut self, owner: TypeId, name: Name, member: Member) {
        self[owner].members.push(member);
        self.members_by_name.entry((owner, name)).or_default().push(member);
    }

    /// The members of that name that `owner` itself declares.
    pub fn members_named(&self, owner: TypeId, name: &Name) -> &[Member] {
        self.members_by_name.get(&(owner, name.clone())).map_or(&[], Vec::as_slice)
    }

    /// What all members but nested types have in common.
    pub fn info(&self, member: Member) -> Option<&MemberInfo> {
        match member {
            Member::Method(id) => Some(&self[id].info),
            Member::Field(id) => Some(&self[id].info),
            Member::Property(id) => Some(&self[id].info),
            Member::Event(id) => Some(&self[id].info),
            Member::Type(_) => None,
        }
    }

    /// A local that the compiler needs and the user did not declare.
    pub fn add_temporary(&mut self, name: &str, kind: LocalKind, ty: Type) -> LocalId {
        self.add_local(Local::new(name.into(), kind, ty, Default::default()))
    }
}
