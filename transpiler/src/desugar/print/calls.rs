//! The uses of members: fields, properties, calls, delegates and late binding.

use super::Printer;
use super::expressions::Text;
use super::names::{after_dot, escape};
use super::operators::unconverted;
use crate::semantics::bound::{
    AddressOf, Argument, Call, CallStyle, Expr, ExprKind, Late, LateArgument, LateReceiver,
};
use crate::semantics::declare::operator_kind;
use crate::semantics::symbols::{
    EventId, FieldRef, LocalKind, MemberInfo, MethodKind, MethodRef, PropertyRef, TypeId, TypeKind,
};
use crate::semantics::types::Type;
use crate::semantics::walk::Visitor;
use crate::source::Name;

impl Printer<'_> {
    fn member(
        &mut self,
        receiver: Option<&Expr>,
        owner: &Type,
        info: &MemberInfo,
        name: &Name,
    ) -> Text {
        match receiver {
            Some(receiver) => {
                self.receiver(receiver, owner).followed_by(&format!(".{}", after_dot(name)))
            }
            None => Text::primary(self.shared_member(owner, info, name)),
        }
    }

    /// A type may implement an interface's member privately, or under another name.
    fn receiver(&mut self, receiver: &Expr, owner: &Type) -> Text {
        let symbols = self.symbols;
        let shows_interfaces = match &receiver.ty {
            Type::Param(id) => {
                symbols[*id].constraints.iter().all(|ty| symbols.kind(ty) != Some(TypeKind::Class))
            }
            ty => symbols.is_interface(ty),
        };
        let text = match &receiver.kind {
            // A call on `(local)` still changes it. A `Using` variable is safe only within `Using`.
            ExprKind::Copy(held) if self.is_temporary_value(held) => {
                Text::primary(format!("({{{}}})(0)", self.text(held)))
            }
            _ => self.expr(receiver),
        };
        if symbols.is_interface(owner) && !shows_interfaces {
            self.cast("DirectCast", text, owner)
        } else {
            text
        }
    }

    fn is_temporary_value(&self, expr: &Expr) -> bool {
        matches!(expr.kind, ExprKind::Local(id) if self.symbols[id].kind == LocalKind::Temporary)
            && !self.symbols.is_reference_type(&expr.ty)
    }

    pub(super) fn field(&mut self, receiver: Option<&Expr>, field: &FieldRef) -> Text {
        let name = self.field_name(field.id).clone();
        self.member(receiver, &field.owner, &self.symbols[field.id].info, &name)
    }

    pub(super) fn property(
        &mut self,
        receiver: Option<&Expr>,
        property: &PropertyRef,
        args: &[Argument],
    ) -> Text {
        let info = &self.symbols[property.id].info;
        let named = match receiver {
            Some(receiver) if self.is_hidden_default(property, &receiver.ty) => {
                let receiver = self.expr(receiver);
                let base = self.cast("DirectCast", receiver, &property.owner);
                base.followed_by(&format!(".{}", after_dot(&info.name)))
            }
            _ => self.member(receiver, &property.owner, info, &info.name),
        };
        match args {
            [] => named,
            _ => named.followed_by(&format!("({})", self.arguments(args, info))),
        }
    }

    /// A member that is not Default takes the name of an inherited default property, but not its role.
    fn is_hidden_default(&self, property: &PropertyRef, receiver: &Type) -> bool {
        let (symbols, name) = (self.symbols, &self.symbols[property.id].info.name);
        let is_default = |id: TypeId| symbols[id].default_property.as_ref() == Some(name);
        let hides = |id: TypeId| !is_default(id) && !symbols.members_named(id, name).is_empty();
        let heirs = symbols.ancestry(receiver).take_while(|ty| *ty != property.owner);
        is_default(symbols[property.id].info.owner)
            && heirs.filter_map(|ty| symbols.definition(&ty)).any(hides)
    }

    pub(super) fn creation(
        &mut self,
        constructor: &MethodRef,
        args: &[Argument],
        ty: &Type,
    ) -> Text {
        let args = self.arguments(args, &self.symbols[constructor.id].info);
        Text::primary(format!("New {}({args})", self.ty(ty)))
    }

    pub(super) fn call(&mut self, call: &Call, ty: &Type) -> Text {
        let method = &self.symbols[call.method.id];
        if let Some(kind) = operator_kind(method) {
            return self.operator_call(kind, call, ty);
        }
        let receiver = call.receiver.as_ref();
        let callee = match method.kind {
            MethodKind::AddHandler(event) => return self.accessor_call("AddHandler", event, call),
            MethodKind::RemoveHandler(event) => {
                return self.accessor_call("RemoveHandler", event, call);
            }
            MethodKind::RaiseEvent(_) => {
                Text::primary(format!("RaiseEvent {}", escape(&method.info.name)))
            }
            MethodKind::Constructor => Text::primary(format!("{}.New", self.list(receiver))),
            _ if call.style == CallStyle::Extension => return self.extension_call(call),
            _ => self.method_name(receiver, &call.method),
        };
        callee.followed_by(&format!("({})", self.arguments(&call.args, &method.info)))
    }

    fn method_name(&mut self, receiver: Option<&Expr>, method: &MethodRef) -> Text {
        let info = &self.symbols[method.id].info;
        let named = self.member(receiver, &method.owner, info, &info.name);
        named.followed_by(&self.type_arguments(&method.type_args))
    }

    /// As a call on its first argument if its module is in scope, or if nothing else is possible.
    fn extension_call(&mut self, call: &Call) -> Text {
        let info = &self.symbols[call.method.id].info;
        let first = self.argument(&call.args[0], true);
        let rest = self.arguments(&call.args[1..], info);
        if first.admits_no_wrapping() || self.sees_namespace(self.symbols[info.owner].namespace) {
            return first.followed_by(&format!("{}({rest})", self.extension_name(&call.method)));
        }
        let separator = if rest.is_empty() { "" } else { ", " };
        self.method_name(None, &call.method)
            .followed_by(&format!("({}{separator}{rest})", first.text))
    }

    /// The receiver settles the type parameters that it mentions, so those are left out.
    fn extension_name(&self, extension: &MethodRef) -> String {
        let method = &self.symbols[extension.id];
        let is_open = |id| !method.params[0].ty.mentions(&|ty| *ty == Type::Param(id));
        let pairs = method.type_params.iter().zip(extension.type_args.iter());
        let open: Vec<Type> =
            pairs.filter(|(id, _)| is_open(**id)).map(|(_, arg)| arg.clone()).collect();
        let type_args = self.type_arguments(&open);
        format!(".{}{type_args}", after_dot(&method.info.name))
    }

    fn accessor_call(&mut self, verb: &str, event: EventId, call: &Call) -> Text {
        let (receiver, handler) = (call.receiver.as_ref(), call.args[0].written());
        Text::primary(self.subscription(verb, receiver, (event, &call.method.owner), handler))
    }

    pub(super) fn subscription(
        &mut self,
        verb: &str,
        receiver: Option<&Expr>,
        (event, owner): (EventId, &Type),
        handler: &Expr,
    ) -> String {
        let info = &self.symbols[event].info;
        let event = self.member(receiver, owner, info, &info.name).text;
        format!("{verb} {event}, {}", self.value(handler))
    }

    /// What stands between the parentheses of a call on a receiver.
    pub(super) fn written_arguments(&mut self, call: &Call) -> String {
        let args = &call.args[usize::from(call.style == CallStyle::Extension)..];
        self.arguments(args, &self.symbols[call.method.id].info)
    }

    fn arguments(&mut self, args: &[Argument], callee: &MemberInfo) -> String {
        let is_overloaded =
            callee.overloads || self.symbols.members_named(callee.owner, &callee.name).len() > 1;
        let args: Vec<String> =
            args.iter().map(|arg| self.argument(arg, is_overloaded).text).collect();
        args.join(", ")
    }

    /// Only among overloads does a lambda or `Nothing` need its type beside it.
    fn argument(&mut self, argument: &Argument, is_overloaded: bool) -> Text {
        match argument {
            Argument::ByVal(value) if !is_overloaded => Text::primary(self.value(value)),
            Argument::Temporary(value) => self.copy(value),
            _ => self.expr(argument.written()),
        }
    }

    pub(super) fn address_of(&mut self, address: &AddressOf) -> String {
        let mut search = CallOf { method: &address.method, found: None };
        search.visit_body(&address.call);
        let is_extension = search.found.is_some_and(|call| call.style == CallStyle::Extension);
        let within_call = search.found.and_then(|call| match is_extension {
            true => Some(unconverted(self.symbols, call.args[0].written())),
            false => call.receiver.as_ref(),
        });
        let method = match address.receiver.as_ref().map(|(value, _)| value).or(within_call) {
            Some(receiver) if self.symbols[address.method.id].is_extension => {
                self.expr(receiver).followed_by(&self.extension_name(&address.method))
            }
            receiver => self.method_name(receiver, &address.method),
        };
        format!("AddressOf {}", method.text)
    }

    pub(super) fn late(&mut self, late: &Late) -> Text {
        let receiver = match &late.receiver {
            LateReceiver::Value(value) => self.expr(value),
            LateReceiver::Type(ty) => Text::primary(self.ty(ty)),
        };
        let mut suffix =
            late.name.as_ref().map(|name| format!(".{}", after_dot(name))).unwrap_or_default();
        suffix += &self.type_arguments(&late.type_args);
        if late.name.is_none() || !late.args.is_empty() {
            let args: Vec<String> = late.args.iter().map(|arg| self.late_argument(arg)).collect();
            suffix += &format!("({})", args.join(", "));
        }
        receiver.followed_by(&suffix)
    }

    fn late_argument(&mut self, argument: &LateArgument) -> String {
        let name = argument.name.as_ref().map(|name| format!("{}:=", escape(name)));
        let value = argument.value.as_ref().map(|value| match value {
            Argument::ByVal(value) => self.copy(value).text,
            _ => self.argument(value, true).text,
        });
        name.unwrap_or_default() + &value.unwrap_or_default()
    }
}

struct CallOf<'tree> {
    method: &'tree MethodRef,
    found: Option<&'tree Call>,
}

impl<'tree> Visitor<'tree> for CallOf<'tree> {
    fn visit_expr(&mut self, expr: &'tree Expr) {
        match &expr.kind {
            ExprKind::Call(call) if call.method.id == self.method.id => self.found = Some(call),
            _ => self.walk_expr(expr),
        }
    }
}
