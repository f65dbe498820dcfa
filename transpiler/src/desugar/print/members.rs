//! Declarations of fields, methods, properties and events.

use super::Printer;
use super::blocks::INIT_FLAG;
use super::expressions::flavor;
use super::literals::quote;
use super::names::{FLAG_SUFFIX, after_dot, escape};
use super::shared_setup::{SharedSetup, is_implicit_shared_constructor};
use super::signatures::{access, word_if};
use crate::semantics::bound::{Body, Handler};
use crate::semantics::declare::operator_kind;
use crate::semantics::symbols::{
    EventId, FieldId, FieldKind, Flavor, Member, Method, MethodId, MethodKind, Param, PropertyId,
    PropertyKind, TypeKind,
};
use crate::semantics::types::Type;
use crate::syntax::ast::OperatorKind;

impl Printer<'_> {
    pub(super) fn member_declaration(&mut self, member: Member, setup: &SharedSetup) {
        let Some(info) = self.symbols.info(member) else {
            if let Member::Type(id) = member {
                self.type_declaration(id);
            }
            return;
        };
        if self.has_code(member) {
            self.out.blank();
        }
        let started = self.out.start(info.span, &info.trivia);
        let initializer = setup.initializers.iter().find(|(target, _)| *target == member);
        let initializer = initializer.map(|(_, value)| format!(" = {}", self.value(value)));
        let initializer = initializer.unwrap_or_default();
        match member {
            Member::Field(id) => self.field_declaration(id, &initializer, setup),
            Member::Method(id) => self.within(id, |printer| printer.method_declaration(id, setup)),
            Member::Property(id) => self.property_declaration(id, &initializer),
            Member::Event(id) => self.event_declaration(id),
            Member::Type(_) => {}
        }
        self.out.end(started, &info.trivia);
        if self.has_code(member) {
            self.out.blank();
        }
    }

    fn has_code(&self, member: Member) -> bool {
        let method = match member {
            Member::Method(id) => Some(id),
            Member::Property(id) => self.symbols[id].getter.or(self.symbols[id].setter),
            Member::Event(id) => Some(self.symbols[id].add),
            Member::Field(_) | Member::Type(_) => None,
        };
        method.is_some_and(|id| self.program.bodies.contains_key(&id))
    }

    /// The property or event that still implies this field.
    pub(super) fn sugared_owner(&self, field: FieldId) -> Option<Member> {
        let info = &self.symbols[field].info;
        let implies_it = |&member: &Member| match member {
            Member::Property(id) => [PropertyKind::Auto(field), PropertyKind::WithEvents(field)]
                .contains(&self.symbols[id].kind),
            Member::Event(id) => self.symbols[id].field == Some(field) && !self.has_code(member),
            _ => false,
        };
        info.is_implicit
            .then(|| self.symbols[info.owner].members.iter().copied().find(implies_it))?
    }

    fn field_declaration(&mut self, id: FieldId, initializer: &str, setup: &SharedSetup) {
        if self.sugared_owner(id).is_some() {
            return;
        }
        let field = &self.symbols[id];
        let (name, ty) = (escape(self.field_name(id)), self.ty(&field.ty));
        let modifiers = self.modifiers(&field.info);
        if let FieldKind::Constant(Some(value)) = &field.kind {
            let modifiers = self.visibility(field.info.access, field.info.shadows);
            let value = self.literal(value, &field.ty).text;
            return self.out.line(&format!("{modifiers}Const {name} As {ty} = {value}"));
        }
        let attribute = if field.is_thread_static {
            self.attribute("System.ThreadStatic")
        } else {
            String::new()
        };
        let is_set_up_later = field.info.is_shared && setup.function.is_some();
        let read_only = word_if(field.kind == FieldKind::ReadOnly && !is_set_up_later, "ReadOnly");
        self.out.line(&format!("{attribute}{modifiers}{read_only}{name} As {ty}{initializer}"));
        if let FieldKind::StaticLocal { has_initializer: true, .. } = field.kind {
            self.out.line(&format!(
                "{modifiers}{name}{FLAG_SUFFIX} As {}",
                self.system_name(INIT_FLAG)
            ));
        }
    }

    fn within(&mut self, method: MethodId, write: impl FnOnce(&mut Self)) {
        (self.method, self.jumps) = (Some(method), Default::default());
        self.scoped(write);
        self.method = None;
    }

    fn method_declaration(&mut self, id: MethodId, setup: &SharedSetup) {
        let (method, body) = (&self.symbols[id], self.program.bodies.get(&id));
        if is_implicit_shared_constructor(method) {
            if let Some(body) = body.filter(|_| setup.function == Some(id)) {
                self.setup_function(method.info.owner, body);
            }
            return;
        }
        if method.info.is_implicit && body.is_none_or(|body| body.block.statements.is_empty()) {
            return;
        }
        let (heading, word) = self.method_heading(id);
        match body {
            Some(body) => self.code(method, &heading, body, word),
            None if method.kind == MethodKind::UnimplementedPartial => {
                self.out.open(&format!("Partial {heading}"));
                self.out.close("End Sub");
            }
            None => self.out.line(&heading),
        }
    }

    /// The first line, and the word after `End`.
    fn method_heading(&self, id: MethodId) -> (String, &'static str) {
        let method = &self.symbols[id];
        let (info, signature) = (&method.info, self.signature(method));
        let word = if method.return_type == Type::Void { "Sub" } else { "Function" };
        let (modifiers, name) =
            (self.modifiers(info) + &self.overriding(info, method), escape(&info.name));
        if let Some(kind) = operator_kind(method) {
            return (
                format!("{modifiers}{}{signature}", operator_heading(method, kind)),
                "Operator",
            );
        }
        let heading = match &method.kind {
            MethodKind::Constructor if info.is_shared => {
                word_if(!self.is_in(TypeKind::Module), "Shared") + "Sub New()"
            }
            MethodKind::Constructor => format!("{}Sub New{signature}", access(info.access)),
            MethodKind::Declare { library, alias } => {
                let alias = alias.iter().map(|alias| format!(" Alias {}", quote(alias)));
                let source = format!("Lib {}{}", quote(library), alias.collect::<String>());
                format!("{}Declare {word} {name} {source} {signature}", access(info.access))
            }
            _ => {
                let extension = method
                    .is_extension
                    .then(|| self.attribute("System.Runtime.CompilerServices.Extension"));
                let implemented =
                    method.implements.iter().map(|it| (&it.owner, &self.symbols[it.id].info));
                let clauses = self.implements(implemented) + &self.handles(id);
                let start = extension.unwrap_or_default() + &modifiers + flavor(method.flavor);
                format!("{start}{word} {name}{signature}{clauses}")
            }
        };
        (heading, word)
    }

    fn handles(&self, method: MethodId) -> String {
        let spell = |handler: &Handler| {
            let variable =
                handler.variable.as_ref().map(|it| escape(&self.symbols[it.id].info.name));
            let event = &self.symbols[handler.event.id].info;
            let own = if Some(event.owner) == self.owner { "Me" } else { "MyBase" };
            format!("{}.{}", variable.as_deref().unwrap_or(own), after_dot(&event.name))
        };
        let handlers = self.program.handlers.iter().filter(|handler| handler.method == method);
        let events: Vec<String> = handlers.map(spell).collect();
        if events.is_empty() { String::new() } else { format!(" Handles {}", events.join(", ")) }
    }

    fn code(&mut self, method: &Method, heading: &str, body: &Body, word: &str) {
        for (&local, param) in body.params.iter().zip(&method.params) {
            self.declare_as(local, param.name.clone());
        }
        let exit = match method.kind {
            MethodKind::Getter(_) => "Exit Property",
            _ => "Exit Function",
        };
        self.out.open(heading);
        self.body(body, exit);
        self.out.close(&format!("End {word}"));
    }

    fn property_declaration(&mut self, id: PropertyId, initializer: &str) {
        let property = &self.symbols[id];
        let (info, ty) = (&property.info, self.ty(&property.ty));
        let (modifiers, name) = (self.modifiers(info), escape(&info.name));
        if matches!(property.kind, PropertyKind::WithEvents(_)) {
            return self.out.line(&format!("{modifiers}WithEvents {name} As {ty}{initializer}"));
        }
        let Some(first) = property.getter.or(property.setter) else { return };
        let is_default = self.symbols[info.owner].default_property.as_ref() == Some(&info.name);
        let start = word_if(is_default, "Default")
            + &modifiers
            + &self.overriding(info, &self.symbols[first])
            + &word_if(property.setter.is_none(), "ReadOnly")
            + &word_if(property.getter.is_none(), "WriteOnly")
            + &word_if(self.symbols[first].flavor == Flavor::Iterator, "Iterator");
        let params = match &property.params[..] {
            [] => String::new(),
            params => format!("({})", self.parameters(params)),
        };
        let implemented =
            property.implements.iter().map(|it| (&it.owner, &self.symbols[it.id].info));
        let end = initializer.to_owned() + &self.implements(implemented);
        let heading = format!("{start}Property {name}{params} As {ty}{end}");
        if !self.has_code(Member::Property(id)) {
            return self.out.line(&heading);
        }
        self.out.open(&heading);
        for (accessor, word) in [(property.getter, "Get"), (property.setter, "Set")] {
            let Some(accessor) = accessor else { continue };
            let Method { info: own, params, .. } = &self.symbols[accessor];
            let level = if own.access == info.access { "" } else { access(own.access) };
            self.accessor(accessor, level, word, &params[property.params.len()..]);
        }
        self.out.close("End Property");
    }

    fn accessor(&mut self, id: MethodId, level: &str, word: &str, params: &[Param]) {
        let (method, Some(body)) = (&self.symbols[id], self.program.bodies.get(&id)) else {
            return;
        };
        let heading = match word {
            "Get" => format!("{level}{word}"),
            _ => format!("{level}{word}({})", self.parameters(params)),
        };
        let started = self.out.start(method.info.span, &method.info.trivia);
        self.within(id, |printer| printer.code(method, &heading, body, word));
        self.out.end(started, &method.info.trivia);
    }

    fn event_declaration(&mut self, id: EventId) {
        let event = &self.symbols[id];
        let implemented = event.implements.iter().map(|it| (&it.owner, &self.symbols[it.id].info));
        let (name, clause) = (escape(&event.info.name), self.implements(implemented));
        let (modifiers, rest) = (
            self.modifiers(&event.info),
            format!("Event {name} As {}{clause}", self.ty(&event.ty)),
        );
        if !self.has_code(Member::Event(id)) {
            return self.out.line(&format!("{modifiers}{rest}"));
        }
        self.out.open(&format!("{modifiers}Custom {rest}"));
        let accessors = [Some(event.add), Some(event.remove), event.raise];
        for (accessor, word) in
            accessors.into_iter().zip(["AddHandler", "RemoveHandler", "RaiseEvent"])
        {
            match accessor {
                Some(accessor) => self.accessor(accessor, "", word, &self.symbols[accessor].params),
                // VB wants all three, though every `RaiseEvent` statement is gone.
                None => {
                    ["RaiseEvent()", "End RaiseEvent"].iter().for_each(|line| self.out.line(line))
                }
            }
        }
        self.out.close("End Event");
    }
}

fn operator_heading(method: &Method, kind: OperatorKind) -> String {
    match kind {
        OperatorKind::Unary(op) => format!("Operator {}", op.spelling()),
        OperatorKind::Binary(op) => format!("Operator {}", op.spelling()),
        OperatorKind::IsTrue => "Operator IsTrue".to_owned(),
        OperatorKind::IsFalse => "Operator IsFalse".to_owned(),
        OperatorKind::Conversion if method.info.name.is("op_Implicit") => {
            "Widening Operator CType".to_owned()
        }
        OperatorKind::Conversion => "Narrowing Operator CType".to_owned(),
    }
}
