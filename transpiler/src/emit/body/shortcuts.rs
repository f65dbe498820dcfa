//! Calls of the library that need no boxes, since their types and formats are known.
//!
//! ```text
//! Console.WriteLine("{0}: {1,6:N0}", name, n)
//!     =>  Console::write_line(&text![name, ": ", Hole::of(&n).format("N0").width(6)])
//! ```

use super::places::Operands;
use super::value::Value;
use super::{Emitter, effects, rust};
use crate::semantics::bound::{self, Argument, Call, Conversion, ExprKind};
use crate::semantics::constant::Constant;
use crate::semantics::symbols::MethodRef;
use crate::semantics::types::Type;

/// The methods that take a composite format, each with the one that takes the finished text.
const FORMATTERS: [(&str, &str, Option<&str>); 4] = [
    ("System.String", "Format", None),
    ("System.Console", "Write", Some("Write")),
    ("System.Console", "WriteLine", Some("WriteLine")),
    ("System.Text.StringBuilder", "AppendFormat", Some("Append")),
];

enum Part<'f> {
    Text(String),
    Hole { index: usize, width: Option<i32>, format: Option<&'f str> },
}

impl Emitter<'_> {
    pub(super) fn shortcut(&mut self, call: &Call) -> Option<Value> {
        self.flag_test(call).or_else(|| self.formatting(call))
    }

    fn is_call_of(&self, call: &Call, owner: &str, name: &str) -> bool {
        let symbols = self.cx.symbols;
        symbols[call.method.id].info.name.is(name)
            && symbols.definition(&call.method.owner) == symbols.library_def(owner, 0)
    }

    fn flag_test(&mut self, call: &Call) -> Option<Value> {
        let (Some(flags), [flag]) = (&call.receiver, &call.args[..]) else { return None };
        let flag = unboxed(flag.written());
        let are_alike = flags.ty == flag.ty && self.cx.symbols.enum_underlying(&flag.ty).is_some();
        (are_alike && self.is_call_of(call, "System.Enum", "HasFlag"))
            .then(|| self.value(flags).method("has_flag", [self.value(flag).owned()]))
    }

    fn formatting(&mut self, call: &Call) -> Option<Value> {
        let (format, values) = self.format_and_values(call)?;
        let (_, _, sink) =
            FORMATTERS.into_iter().find(|(owner, name, _)| self.is_call_of(call, owner, name))?;
        let parts = parse(format).filter(|parts| self.keeps_order(parts, values))?;
        let Some(sink) = sink else { return Some(self.formatted(&parts, values)) };
        // A builder is written piece by piece, which the program's own code could see.
        let is_plain = |value| {
            self.cx.symbols.is_value_type(&unboxed(value).ty) || unboxed(value).ty == Type::STRING
        };
        let is_unseen =
            |value| is_plain(value) && !effects::may_run_program(self.cx.symbols, value);
        if call.receiver.is_some() && !values.iter().all(is_unseen) {
            return None;
        }
        let sink = self.taking_text(&call.method.owner, sink)?;
        let receiver =
            call.receiver.as_ref().map(|it| self.receiver(it, false, &mut Operands::InPlace));
        let text = self.formatted(&parts, values).borrowed();
        Some(Value::new(self.cx.call(&sink, receiver, vec![text])))
    }

    /// A format that has a name keeps it, and is read at run time.
    fn format_and_values<'c>(&self, call: &'c Call) -> Option<(&'c str, &'c [bound::Expr])> {
        let [Argument::ByVal(format), Argument::ByVal(values)] = &call.args[..] else {
            return None;
        };
        let (Some(Constant::String(text)), ExprKind::ArrayLiteral { elements, .. }) =
            (&format.constant, &values.kind)
        else {
            return None;
        };
        let has_name = matches!(format.kind, ExprKind::Field { .. } | ExprKind::Local(_));
        (!has_name && values.ty.parts() == [Type::Object]).then_some((text, elements))
    }

    fn taking_text(&self, owner: &Type, name: &str) -> Option<MethodRef> {
        let mut overloads = self.cx.symbols.methods_named(owner, name).into_iter();
        overloads.find(|method| self.cx.symbols.param_types(method) == [Type::STRING])
    }

    /// Whether the holes use every value, and those that take any work once each and in order.
    fn keeps_order(&self, parts: &[Part], values: &[bound::Expr]) -> bool {
        let used = parts.iter().filter_map(|part| match part {
            Part::Hole { index, .. } => Some(*index),
            Part::Text(_) => None,
        });
        let used: Vec<_> = used.collect();
        let takes_work =
            |index: &usize| values.get(*index).is_none_or(|it| !self.is_stable(unboxed(it)));
        (0..values.len()).all(|index| used.contains(&index))
            && used.into_iter().filter(takes_work).eq((0..values.len()).filter(takes_work))
    }

    fn formatted(&mut self, parts: &[Part], values: &[bound::Expr]) -> Value {
        let cx = self.cx;
        let pieces = parts.iter().map(|part| match *part {
            Part::Text(ref text) => rust::string(text),
            Part::Hole { index, width, format } => {
                self.hole(unboxed(&values[index]), width, format)
            }
        });
        Value::new(cx.list_macro("text", pieces))
    }
}

fn unboxed(value: &bound::Expr) -> &bound::Expr {
    match &value.kind {
        ExprKind::Convert { operand, conversion: Conversion::Box | Conversion::Upcast } => operand,
        _ => value,
    }
}

/// Anything but the usual forms is left to the runtime, which also has .NET's messages.
fn parse(mut format: &str) -> Option<Vec<Part<'_>>> {
    let (mut parts, mut text) = (Vec::new(), String::new());
    while let Some(at) = format.find(['{', '}']) {
        let (brace, rest) = format[at..].split_at(1);
        text += &format[..at];
        if let Some(after) = rest.strip_prefix(brace) {
            text += brace;
            format = after;
            continue;
        }
        let (inside, after) = rest.split_once('}').filter(|_| brace == "{")?;
        parts.extend((!text.is_empty()).then(|| Part::Text(std::mem::take(&mut text))));
        parts.push(parse_hole(inside)?);
        format = after;
    }
    text += format;
    parts.extend((!text.is_empty()).then_some(Part::Text(text)));
    Some(parts)
}

/// `index,width:format`.
fn parse_hole(inside: &str) -> Option<Part<'_>> {
    let (head, format) = inside.split_once(':').unwrap_or((inside, ""));
    let (index, width) = head.split_once(',').unwrap_or((head, "0"));
    let is_usual = |number: &str| number.len() <= 4 && !number.starts_with('+');
    if format.contains('{') || !is_usual(index) || !is_usual(width) {
        return None;
    }
    Some(Part::Hole {
        index: index.parse().ok()?,
        width: Some(width.parse().ok()?).filter(|&width| width != 0),
        format: Some(format).filter(|format| !format.is_empty()),
    })
}
