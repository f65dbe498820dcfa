//! Converts an interpolated string to `FormattableString` or `IFormattable`, which formats it later.
//!
//! ```text
//! $"{x,4:N1} m"  =>  FormattableStringFactory.Create("{0,4:N1} m", x)
//! ```

use super::Binder;
use crate::semantics::bound::{Expr, ExprKind, InterpolatedPart};
use crate::semantics::types::Type;
use crate::source::Span;

const FACTORY: &str = "System.Runtime.CompilerServices.FormattableStringFactory";

impl Binder<'_> {
    pub(super) fn becomes_formattable(&self, value: &Expr, to: &Type) -> bool {
        let is_target = |name| self.symbols.is_library_type(to, name);
        matches!(value.kind, ExprKind::Interpolated(_))
            && (is_target("System.FormattableString") || is_target("System.IFormattable"))
    }

    pub(super) fn formattable(&mut self, parts: &[InterpolatedPart], span: Span) -> Expr {
        let (mut format, mut arguments) = (String::new(), Vec::new());
        for part in parts {
            match part {
                InterpolatedPart::Text(text) => {
                    format += &text.replace('{', "{{").replace('}', "}}")
                }
                InterpolatedPart::Hole { value, alignment, format: own } => {
                    let alignment = alignment.map(|width| format!(",{width}")).unwrap_or_default();
                    let own = own.as_ref().map(|own| format!(":{own}")).unwrap_or_default();
                    format += &format!("{{{}{alignment}{own}}}", arguments.len());
                    // As an Object, an array is one argument and not the whole ParamArray.
                    arguments.push(self.convert(value.clone(), &Type::Object));
                }
            }
        }
        arguments.insert(0, Expr::string(&format, span));
        self.call_library(FACTORY, "Create", arguments, span)
    }
}
