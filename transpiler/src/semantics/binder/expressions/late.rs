//! Members that are found at run time, under `Option Strict Off`.

use super::{Arg, Group, Operand, Qualifier};
use crate::semantics::binder::Binder;
use crate::semantics::bound::{Argument, Expr, ExprKind, Late, LateArgument, LateReceiver, MeKind};
use crate::semantics::types::Type;
use crate::source::{Diagnostic, Name, Span};

/// A late-bound member before its arguments.
#[derive(Clone)]
pub(super) struct LateMember {
    pub receiver: LateReceiver,
    name: Option<Name>,
    type_args: Vec<Type>,
}

impl LateMember {
    pub fn of_value(object: Expr, name: Name, type_args: Vec<Type>) -> LateMember {
        LateMember { receiver: LateReceiver::Value(object), name: Some(name), type_args }
    }

    pub fn default_of(object: Expr) -> LateMember {
        LateMember { receiver: LateReceiver::Value(object), name: None, type_args: Vec::new() }
    }
}

impl Binder<'_> {
    /// The call may reach any member of that name, and leave out its Optional arguments.
    fn evaluate_defaults_of(&mut self, name: &Name) {
        for &(member, position) in self.declarations.defaults.keys() {
            if self.symbols.info(member).is_some_and(|info| info.name == *name) {
                self.parameter_default(member, position);
            }
        }
    }

    pub(super) fn late_call(&mut self, member: LateMember, args: Vec<Arg>, span: Span) -> Expr {
        if self.frame.options.strict {
            let title = "`Option Strict On` forbids late binding";
            let hint = "cast the Object to the type that has the member";
            return self.fail(Diagnostic::vb(30574, span, title).hint(hint));
        }
        let args = args.into_iter().map(|arg| self.late_argument(arg)).collect();
        let LateMember { receiver, name, type_args } = member;
        name.iter().for_each(|name| self.evaluate_defaults_of(name));
        Expr::new(
            ExprKind::Late(Box::new(Late { receiver, name, type_args, args })),
            Type::Object,
            span,
        )
    }

    fn late_argument(&mut self, arg: Arg) -> LateArgument {
        let value = arg.value.map(|operand| match operand {
            Operand::Typed(place) if self.is_assignable(&place) => {
                self.copy_back(place, &Type::Object)
            }
            value => Argument::ByVal(self.convert_operand(value, &Type::Object)),
        });
        LateArgument { name: arg.name, value }
    }

    /// Leaves the choice among a group's overloads to the run-time types of the arguments.
    pub(super) fn late_overloads(&mut self, group: Group, args: Vec<Arg>, span: Span) -> Expr {
        let infos = || group.overloads.iter().map(|each| each.callee.info(self.symbols));
        let needs_instance = infos().any(|info| !info.is_shared);
        let owner = group.overloads[0].callee.owner().clone();
        let receiver = match group.qualifier {
            Qualifier::Value(Expr {
                kind: ExprKind::Me(kind @ (MeKind::MyBase | MeKind::MyClass)),
                ..
            }) => {
                let title = format!("`{kind:?}` cannot be used in a late-bound call");
                return self.fail(Diagnostic::vb(31040, span, title));
            }
            Qualifier::Value(value) if self.symbols.is_interface(&value.ty) => {
                let title = "overloads of an interface cannot be chosen among at run time";
                return self.fail(Diagnostic::vb(30933, span, title));
            }
            Qualifier::Value(value) => LateReceiver::Value(self.convert(value, &Type::Object)),
            Qualifier::None if needs_instance && self.has_instance() => {
                let me = self.me(span);
                LateReceiver::Value(self.convert(me, &Type::Object))
            }
            Qualifier::None => LateReceiver::Type(owner),
            Qualifier::Type(ty) => LateReceiver::Type(ty),
        };
        let member =
            LateMember { receiver, name: Some(group.name.name), type_args: group.type_args };
        self.late_call(member, args, span)
    }
}
