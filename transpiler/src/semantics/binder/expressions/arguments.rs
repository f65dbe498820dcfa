//! Turns the arguments of a call into one for each parameter: converted, packed or defaulted.

use super::Operand;
use super::delegates::Signature;
use crate::project::CompareMode;
use crate::semantics::binder::Binder;
use crate::semantics::binder::overloads::Candidate;
use crate::semantics::bound::{Argument, CopyBack, Expr, ExprKind};
use crate::semantics::constant::Constant;
use crate::semantics::conversions::{Classification, classify};
use crate::semantics::symbols::{CallerInfo, LocalKind, Member, Param};
use crate::semantics::types::Type;
use crate::source::{Diagnostic, Name, Span};
use crate::syntax::ast;

pub struct Arg<'s> {
    pub name: Option<Name>,
    /// `None` if left out.
    pub value: Option<Operand<'s>>,
    pub span: Span,
}

impl<'s> Arg<'s> {
    pub fn typed(value: Expr) -> Arg<'s> {
        Arg::positional(Operand::Typed(value))
    }

    pub(super) fn positional(operand: Operand<'s>) -> Arg<'s> {
        Arg { name: None, span: operand.span(), value: Some(operand) }
    }

    pub(super) fn is_error(&self) -> bool {
        self.value.as_ref().is_some_and(Operand::is_error)
    }
}

/// The call that a default value is supplied for.
struct Site<'c> {
    member: Member,
    span: Span,
    /// Where the argument for each parameter is written.
    written: &'c [Option<Span>],
}

impl Binder<'_> {
    pub fn args<'s>(&mut self, arguments: &'s [ast::Argument]) -> Vec<Arg<'s>> {
        let arg = |argument: &'s ast::Argument| Arg {
            name: argument.name.as_ref().map(|identifier| identifier.name.clone()),
            value: argument.value.as_ref().map(|value| self.operand(value)),
            span: argument.span,
        };
        arguments.iter().map(arg).collect()
    }

    /// VB evaluates arguments in the order of their parameters, named ones too.
    pub(super) fn arguments(
        &mut self,
        candidate: &Candidate,
        extended: Option<Expr>,
        args: Vec<Arg>,
        span: Span,
    ) -> Vec<Argument> {
        let callee = &candidate.overload.callee;
        let params = Signature::of_callee(self.symbols, callee).params;
        let mut given: Vec<Vec<Operand>> = params.iter().map(|_| Vec::new()).collect();
        let first_written = usize::from(extended.is_some());
        if let Some(receiver) = extended {
            given[0].push(Operand::Typed(receiver));
        }
        for (arg, position) in args.into_iter().zip(&candidate.positions) {
            given[first_written + position].extend(arg.value);
        }
        let written: Vec<_> = given.iter().map(|all| all.first().map(Operand::span)).collect();
        let site = Site { member: callee.member(), span, written: &written };
        let mut arguments = Vec::with_capacity(params.len());
        for (position, (param, mut operands)) in params.iter().zip(given).enumerate() {
            let operand = match operands.len() {
                _ if param.is_param_array && candidate.is_expanded => {
                    Operand::Typed(self.pack(operands, &param.ty, span))
                }
                0 => Operand::Typed(self.omitted(param, position, &site)),
                _ => operands.remove(0),
            };
            arguments.push(self.pass(operand, param));
        }
        arguments
    }

    fn pack(&mut self, operands: Vec<Operand>, array: &Type, span: Span) -> Expr {
        let element = &array.parts()[0];
        let elements: Vec<Expr> =
            operands.into_iter().map(|operand| self.convert_operand(operand, element)).collect();
        let kind = ExprKind::ArrayLiteral { lengths: vec![elements.len()], elements };
        Expr::new(kind, array.clone(), span)
    }

    fn pass(&mut self, operand: Operand, param: &Param) -> Argument {
        let operand = match operand {
            Operand::Typed(place) if param.is_by_ref => Operand::Typed(self.backing_field(place)),
            other => other,
        };
        match operand {
            _ if !param.is_by_ref => Argument::ByVal(self.convert_operand(operand, &param.ty)),
            Operand::Typed(place) if self.is_assignable(&place) => {
                if place.ty == param.ty && self.is_variable(&place) {
                    return Argument::ByRef(place);
                }
                self.check_copy_back(&place, param);
                self.copy_back(place, &param.ty)
            }
            value => Argument::Temporary(self.convert_operand(value, &param.ty)),
        }
    }

    fn check_copy_back(&mut self, place: &Expr, param: &Param) {
        let code = match classify(self.symbols, &param.ty, &place.ty) {
            _ if classify(self.symbols, &place.ty, &param.ty).is_none() => return,
            None => 33037,
            Some(Classification::Narrowing) if self.frame.options.strict => 32029,
            Some(_) => return,
        };
        let title = format!(
            "the ByRef parameter `{}` cannot be copied back from `{}` to `{}`",
            param.name,
            self.symbols.display(&param.ty),
            self.symbols.display(&place.ty),
        );
        self.report(Diagnostic::vb(code, place.span, title));
    }

    pub(super) fn copy_back(&mut self, place: Expr, passed: &Type) -> Argument {
        let span = place.span;
        let read = self.symbols.add_temporary("value", LocalKind::Placeholder, place.ty.clone());
        let temporary =
            self.symbols.add_temporary("argument", LocalKind::Placeholder, passed.clone());
        let initial = self.convert(self.read_local(read, span), passed);
        let write_back = match classify(self.symbols, passed, &place.ty) {
            Some(_) => self.convert_explicitly(self.read_local(temporary, span), &place.ty),
            None => Expr::error(span),
        };
        Argument::CopyBack(Box::new(CopyBack { place, read, initial, temporary, write_back }))
    }

    fn omitted(&mut self, param: &Param, position: usize, site: &Site) -> Expr {
        let supplied = param.caller_info.and_then(|info| self.caller_info(info, site));
        let value =
            supplied.unwrap_or_else(|| match self.parameter_default(site.member, position) {
                Some(default) if default.value != Constant::Nothing => {
                    Expr::literal(default.value, default.ty, site.span)
                }
                _ => Expr::nothing(site.span),
            });
        self.convert_explicitly(value, &param.ty)
    }

    fn caller_info(&self, info: CallerInfo, site: &Site) -> Option<Expr> {
        let span = site.span;
        Some(match info {
            CallerInfo::MemberName => Expr::string(&self.caller_name()?, span),
            CallerInfo::LineNumber => Expr::integer(self.sources.position(span).line as i32, span),
            CallerInfo::FilePath => {
                Expr::string(&self.sources[span.file].path.to_string_lossy(), span)
            }
            CallerInfo::ArgumentExpression(position) => {
                Expr::string(self.sources.text((*site.written.get(position)?)?), span)
            }
            CallerInfo::OptionCompare => {
                Expr::integer((self.frame.options.compare == CompareMode::Text).into(), span)
            }
        })
    }

    fn caller_name(&self) -> Option<String> {
        let member = self.frame.member?;
        let info = self.symbols.info(member)?;
        Some(match member {
            Member::Method(method) if self.symbols.is_constructor(method) => {
                if info.is_shared { ".cctor" } else { ".ctor" }.to_owned()
            }
            _ => info.name.to_string(),
        })
    }
}
