//! `String.Concat`, `Join` and `Format`.

use crate::ops::{Piece, fault};
use crate::prelude::*;
use crate::text::{Provider, TextBuffer, write_composite, write_value};

impl Str {
    pub fn format(format: &Str, args: &Array<Object>) -> Str {
        Str::format_with_provider(&Provider::NOTHING, format, args)
    }

    pub fn format_with_provider(provider: &Provider, format: &Str, args: &Array<Object>) -> Str {
        if args.is_nothing() {
            fail::argument_null("args");
        }
        TextBuffer::build(|out| write_composite(out, provider, format, args))
    }

    pub fn concat_value(arg0: &Object) -> Str {
        TextBuffer::build(|out| write_value(out, arg0))
    }

    pub fn concat_array<T: Value>(values: &Array<T>) -> Str {
        Str::join_array("", values)
    }

    pub fn concat_all<T: Value>(values: &Ref<dyn IEnumerable<T>>) -> Str {
        Str::join("", values)
    }

    pub fn join<T: Value>(separator: impl Piece, values: &Ref<dyn IEnumerable<T>>) -> Str {
        fail::required(values, "values");
        TextBuffer::build(|out| write_joined(out, &separator, values.iter()))
    }

    pub fn join_array<T: Value>(separator: impl Piece, values: &Array<T>) -> Str {
        if values.is_nothing() {
            fail::argument_null("value");
        }
        TextBuffer::build(|out| write_joined(out, &separator, values.iter()))
    }

    pub fn join_range(
        separator: impl Piece,
        value: &Array<Str>,
        start_index: i32,
        count: i32,
    ) -> Str {
        let values = fault::required_elements(value, "value");
        let start = fail::non_negative(start_index, "startIndex");
        let taken = fail::non_negative(count, "count");
        fault::at_most(start_index, value.length() - count, "startIndex");
        TextBuffer::build(|out| {
            write_joined(out, &separator, values.into_iter().skip(start).take(taken))
        })
    }
}

fn write_joined<T: Value>(
    out: &mut TextBuffer,
    separator: &dyn Piece,
    values: impl Iterator<Item = T>,
) {
    for (index, value) in values.enumerate() {
        if index > 0 {
            separator.write_to(out);
        }
        write_value(out, &value.to_object());
    }
}
