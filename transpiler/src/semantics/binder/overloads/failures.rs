//! Says why no overload was chosen.

use super::{Callee, Candidate, Failure, Mismatch, Overload};
use crate::semantics::binder::Binder;
use crate::semantics::binder::expressions::Arg;
use crate::semantics::types::Type;
use crate::source::{Diagnostic, Name, Span};

/// More would bury the message.
const LISTED_OVERLOADS: usize = 6;

impl Binder<'_> {
    /// Reports the failure, or gives back the one candidate that the user must have meant, whose
    /// arguments then report what is wrong with them as they are converted.
    pub fn report_failure(
        &mut self,
        failure: Failure,
        name: &Name,
        args: &[Arg],
        span: Span,
    ) -> Option<Box<Candidate>> {
        let callees = |all: Vec<Candidate>| all.into_iter().map(|it| it.overload.callee).collect();
        let (code, title, callees) = match failure {
            Failure::Inapplicable(rejected) => {
                return self.report_inapplicable(rejected, name, args, span);
            }
            Failure::AllNarrow(all) => {
                (30519, format!("every `{name}` needs a narrowing conversion here"), callees(all))
            }
            // A parameter of an unknown type takes any argument, so it proves no ambiguity.
            Failure::Ambiguous(all)
                if all.iter().any(|it| it.targets.iter().any(Type::is_error)) =>
            {
                return None;
            }
            Failure::Ambiguous(all) => {
                (30521, format!("no `{name}` is the most specific here"), callees(all))
            }
        };
        self.report_listing(Diagnostic::vb(code, span, title), callees);
        None
    }

    fn report_inapplicable(
        &mut self,
        mut rejected: Vec<(Overload, Mismatch)>,
        name: &Name,
        args: &[Arg],
        span: Span,
    ) -> Option<Box<Candidate>> {
        let all: Vec<Callee> = rejected.iter().map(|(it, _)| it.callee.clone()).collect();
        if rejected.len() > 1 {
            rejected.retain(|(_, mismatch)| !matches!(mismatch, Mismatch::TypeArgumentCount));
            if rejected.is_empty() {
                let title = format!("no `{name}` takes this number of type arguments");
                self.report_listing(Diagnostic::vb(32087, span, title), all);
                return None;
            }
        }
        if rejected.len() > 1 {
            rejected.retain(|(_, mismatch)| !mismatch.is_about_count());
        }
        match rejected.pop() {
            None => {
                let title = format!("no `{name}` takes {} arguments", args.len());
                self.report_listing(Diagnostic::vb(30516, span, title), all);
            }
            Some(_) if self.report_lambda_mistakes(args) => {}
            Some((_, Mismatch::Conversion(only) | Mismatch::Constraint(only)))
                if rejected.is_empty() =>
            {
                return Some(only);
            }
            Some((overload, mismatch)) if rejected.is_empty() => {
                self.report(self.explain_mismatch(&overload, &mismatch, args, span));
            }
            Some(last) => {
                rejected.push(last);
                let callees = rejected.into_iter().map(|(overload, _)| overload.callee).collect();
                let title = format!("no `{name}` can be called with these arguments");
                self.report_listing(Diagnostic::vb(30518, span, title), callees);
            }
        }
        None
    }

    fn report_listing(&mut self, mut diagnostic: Diagnostic, callees: Vec<Callee>) {
        for callee in callees.iter().take(LISTED_OVERLOADS) {
            diagnostic = diagnostic.note(format!("there is `{}`", self.display_callee(callee)));
        }
        if callees.len() > LISTED_OVERLOADS {
            diagnostic = diagnostic.note(format!("and {} more", callees.len() - LISTED_OVERLOADS));
        }
        self.report(diagnostic);
    }

    fn display_callee(&self, callee: &Callee) -> String {
        let substitution = callee.substitution(self.symbols);
        let params = callee.params(self.symbols).iter();
        let types: Vec<Type> = params.map(|param| substitution.apply(&param.ty)).collect();
        format!("{}({})", callee.info(self.symbols).name, self.symbols.display_list(&types))
    }

    fn explain_mismatch(
        &self,
        overload: &Overload,
        mismatch: &Mismatch,
        args: &[Arg],
        span: Span,
    ) -> Diagnostic {
        let callee = self.display_callee(&overload.callee);
        let code =
            |member, extension| if overload.extension.is_some() { extension } else { member };
        let named = |at: usize| args[at].name.as_ref().map_or("", Name::as_str);
        let (code, at, title) = match *mismatch {
            Mismatch::TypeArgumentCount => {
                (code(32045, 36907), None, format!("`{callee}` does not take these type arguments"))
            }
            Mismatch::TooMany(at) => {
                (code(30057, 36582), Some(at), format!("too many arguments for `{callee}`"))
            }
            Mismatch::UnknownName(at) => {
                let title = format!("`{callee}` has no parameter `{}`", named(at));
                (code(30272, 36585), Some(at), title)
            }
            Mismatch::NamedTwice(at) => {
                (code(30274, 36584), Some(at), format!("`{}` is given twice", named(at)))
            }
            Mismatch::NamesParamArray(at) => {
                (30587, Some(at), "a ParamArray takes no named argument".to_owned())
            }
            Mismatch::OmittedFromParamArray(at) => {
                (30588, Some(at), "an element of a ParamArray cannot be left out".to_owned())
            }
            Mismatch::AfterDisplacedName(at) => {
                (37302, Some(at), "this follows a named argument that is out of place".to_owned())
            }
            Mismatch::Missing(position) => {
                let param = &overload.written_params(self.symbols)[position].name;
                (code(30455, 36586), None, format!("`{callee}` needs an argument for `{param}`"))
            }
            Mismatch::ConflictingHints => {
                (code(36657, 36660), None, format!("no type argument of `{callee}` fits all these"))
            }
            Mismatch::AmbiguousHints => (
                code(36651, 36654),
                None,
                format!("several type arguments of `{callee}` would fit"),
            ),
            Mismatch::Inference
            | Mismatch::InferenceFromObject
            | Mismatch::Constraint(_)
            | Mismatch::Conversion(_) => return self.cannot_infer(overload, args, span),
        };
        Diagnostic::vb(code, at.map_or(span, |at| args[at].span), title)
    }

    fn cannot_infer(&self, overload: &Overload, args: &[Arg], span: Span) -> Diagnostic {
        let type_params = overload.callee.type_params(self.symbols);
        let params = overload.callee.params(self.symbols);
        let is_mentioned =
            |id| params.iter().any(|param| param.ty.mentions(&|part| *part == Type::Param(id)));
        let has_type = |arg: &Arg| arg.value.as_ref().and_then(|it| self.own_type(it)).is_some();
        let had_hints = type_params.iter().copied().all(is_mentioned) && args.iter().any(has_type);
        let code = match (had_hints, overload.extension.is_some(), type_params.len()) {
            (false, false, _) => 32050,
            (false, true, _) => 36589,
            (true, false, 1) => 36645,
            (true, false, _) => 36644,
            (true, true, _) => 36647,
        };
        let callee = self.display_callee(&overload.callee);
        Diagnostic::vb(code, span, format!("cannot infer the type arguments of `{callee}`"))
            .hint("write them after the name, as `(Of ...)`")
    }
}
