//! Declarations of types.

use super::Printer;
use super::names::escape;
use super::signatures::word_if;
use crate::semantics::symbols::{FieldKind, Member, TypeId, TypeKind};
use crate::semantics::types::{Primitive, Type};

impl Printer<'_> {
    pub(super) fn type_declaration(&mut self, id: TypeId) {
        let def = &self.symbols[id];
        let heading = self.visibility(def.access, def.shadows);
        self.out.blank();
        let started = self.out.start(def.span, &def.trivia);
        let outer = self.owner.replace(id);
        let name = escape(self.type_name(id)) + &self.type_parameters(&def.type_params);
        match def.kind {
            TypeKind::Class => self.composite(id, &heading, "Class", &name),
            TypeKind::Module => self.composite(id, &heading, "Module", &name),
            TypeKind::Structure => self.composite(id, &heading, "Structure", &name),
            TypeKind::Interface => self.composite(id, &heading, "Interface", &name),
            TypeKind::Enum(underlying) => {
                self.enumeration(id, &format!("{heading}Enum {name}"), underlying)
            }
            TypeKind::Delegate => self.delegate(id, &heading, &name),
        }
        self.owner = outer;
        self.out.end(started, &def.trivia);
        self.out.blank();
    }

    fn composite(&mut self, id: TypeId, heading: &str, keyword: &str, name: &str) {
        let def = &self.symbols[id];
        let is_class = def.kind == TypeKind::Class;
        let openness = word_if(is_class && def.is_must_inherit, "MustInherit")
            + &word_if(is_class && def.is_not_inheritable, "NotInheritable");
        self.out.open(&format!("{heading}{openness}{keyword} {name}"));
        self.supertypes(id);
        let setup = self.shared_setup(id);
        for &member in &def.members {
            self.member_declaration(member, &setup);
        }
        self.out.comments(&def.closing_trivia);
        self.out.close(&format!("End {keyword}"));
    }

    fn supertypes(&mut self, id: TypeId) {
        let def = &self.symbols[id];
        let base =
            def.base.iter().filter(|&base| def.kind == TypeKind::Class && *base != Type::Object);
        let relation = if def.kind == TypeKind::Interface { "Inherits" } else { "Implements" };
        let named = base.map(|base| ("Inherits", base));
        let named: Vec<_> = named.chain(def.interfaces.iter().map(|ty| (relation, ty))).collect();
        for (keyword, ty) in &named {
            self.out.line(&format!("{keyword} {}", self.ty(ty)));
        }
        if !named.is_empty() {
            self.out.blank();
        }
    }

    fn enumeration(&mut self, id: TypeId, heading: &str, underlying: Primitive) {
        let def = &self.symbols[id];
        let flags = if def.is_flags { self.attribute("System.Flags") } else { String::new() };
        self.out.open(&format!("{flags}{heading} As {}", underlying.keyword()));
        for &member in &def.members {
            let Member::Field(field) = member else { continue };
            let field = &self.symbols[field];
            let FieldKind::Constant(Some(value)) = &field.kind else { continue };
            let value = self.literal(value, &Type::Primitive(underlying)).text;
            let started = self.out.start(field.info.span, &field.info.trivia);
            self.out.line(&format!("{} = {value}", escape(&field.info.name)));
            self.out.end(started, &field.info.trivia);
        }
        self.out.comments(&def.closing_trivia);
        self.out.close("End Enum");
    }

    fn delegate(&mut self, id: TypeId, heading: &str, name: &str) {
        let Some(invoke) = self.symbols.invoke_method(&self.symbols.self_type(id)) else { return };
        let invoke = &self.symbols[invoke.id];
        let word = if invoke.return_type == Type::Void { "Sub" } else { "Function" };
        self.out.line(&format!("{heading}Delegate {word} {name}{}", self.signature(invoke)));
    }

    pub(super) fn attribute(&self, full_name: &str) -> String {
        format!("<{}> ", self.system_name(full_name))
    }
}
