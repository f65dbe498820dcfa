//! The module `Interaction`, as a console program has it.

use super::{CallType, MsgBoxResult, MsgBoxStyle, Strings, invalid};
use crate::console::{Console, Environment};
use crate::prelude::*;

pub struct Interaction;

impl Interaction {
    pub fn beep() {
        Console::beep();
    }

    pub fn call_by_name(
        object_ref: &Object,
        proc_name: &Str,
        use_call_type: CallType,
        args: &Array<Object>,
    ) -> Object {
        crate::late::call_by_name(object_ref, proc_name, use_call_type, args)
    }

    pub fn choose(index: f64, choice: &Array<Object>) -> Object {
        let position = (index.trunc() - 1.0).to_i32();
        if (0..choice.length()).contains(&position) {
            choice.get(position)
        } else {
            Object::Nothing
        }
    }

    pub fn command() -> Str {
        Str::join_array(" ", &crate::control::arguments())
    }

    pub fn environ(expression: &Str) -> Str {
        let name = Strings::trim(expression);
        if Str::is_null_or_empty(&name) {
            invalid::value("Expression");
        }
        Environment::get_environment_variable(&name)
    }

    /// The variable at a position in the order of their names, as `NAME=value`.
    pub fn environ_i32(expression: i32) -> Str {
        if !(1..=255).contains(&expression) {
            invalid::argument("Expression", "must be within the range 1 to 255");
        }
        let variables = Environment::variables();
        let variable = variables.iter().nth(expression as usize - 1);
        variable.map_or_else(Str::empty, |(name, value)| format!("{name}={value}").into())
    }

    #[inline]
    pub fn i_if(expression: bool, true_part: &Object, false_part: &Object) -> Object {
        if expression { true_part } else { false_part }.clone()
    }

    pub fn input_box(
        _prompt: &Str,
        _title: &Str,
        _default_response: &Str,
        _x_pos: i32,
        _y_pos: i32,
    ) -> Str {
        no_desktop()
    }

    pub fn msg_box(_prompt: &Object, _buttons: MsgBoxStyle, _title: &Object) -> MsgBoxResult {
        no_desktop()
    }

    /// The range that `number` falls in, as `low:high` with both at one width.
    pub fn partition(number: i64, start: i64, stop: i64, interval: i64) -> Str {
        for (is_valid, name) in
            [(start >= 0, "Start"), (stop > start, "Stop"), (interval > 0, "Interval")]
        {
            if !is_valid {
                invalid::value(name);
            }
        }
        let (before, after) = ((start - 1).to_string(), stop.plus(1).to_string());
        let width = before.len().max(after.len());
        let (low, high) = if number < start {
            (String::new(), before)
        } else if number > stop {
            (after, String::new())
        } else {
            let low = number - (number - start) % interval;
            (low.to_string(), low.plus(interval - 1).min(stop).to_string())
        };
        format!("{low:>width$}:{high:>width$}").into()
    }

    pub fn switch(var_expr: &Array<Object>) -> Object {
        let values = if var_expr.is_nothing() { Vec::new() } else { var_expr.to_vec() };
        let (pairs, []) = values.as_chunks() else { invalid::value("VarExpr") };
        let chosen = pairs.iter().find(|[condition, _]| condition.to_bool());
        chosen.map_or(Object::Nothing, |[_, value]| value.clone())
    }
}

#[cold]
fn no_desktop() -> ! {
    throw(PlatformNotSupportedException::new_with_message(s!(
        "Method requires System.Windows.Forms."
    )))
}
