//! The `Async` members of `File`. They do their work at once, and give a finished task.

use super::File;
use crate::io::Encoding;
use crate::io::completed::{completed, completed_void};
use crate::prelude::*;
use crate::tasks::{Task, TaskOf};
use crate::threading::CancellationToken;

type Lines = Ref<dyn IEnumerable<Str>>;

macro_rules! finished {
    ($finish:ident: $($name:ident = $work:ident($($parameter:ident: $type:ty),*) -> $task:ty;)*) => {
        impl File {$(
            pub fn $name(path: &Str, $($parameter: $type,)* token: CancellationToken) -> Ref<$task> {
                $finish(|| {
                    token.throw_if_cancellation_requested();
                    File::$work(path, $($parameter),*)
                })
            }
        )*}
    };
}

finished! { completed:
    read_all_bytes_async = read_all_bytes() -> TaskOf<Array<u8>>;
    read_all_lines_async = read_all_lines() -> TaskOf<Array<Str>>;
    read_all_lines_with_encoding_async =
        read_all_lines_with_encoding(encoding: &Ref<Encoding>) -> TaskOf<Array<Str>>;
    read_all_text_async = read_all_text() -> TaskOf<Str>;
    read_all_text_with_encoding_async =
        read_all_text_with_encoding(encoding: &Ref<Encoding>) -> TaskOf<Str>;
}

finished! { completed_void:
    write_all_bytes_async = write_all_bytes(bytes: &Array<u8>) -> Task;
    write_all_lines_async = write_all_lines(contents: &Lines) -> Task;
    write_all_lines_with_encoding_async =
        write_all_lines_with_encoding(contents: &Lines, encoding: &Ref<Encoding>) -> Task;
    write_all_text_async = write_all_text(contents: &Str) -> Task;
    write_all_text_with_encoding_async =
        write_all_text_with_encoding(contents: &Str, encoding: &Ref<Encoding>) -> Task;
    append_all_lines_async = append_all_lines(contents: &Lines) -> Task;
    append_all_lines_with_encoding_async =
        append_all_lines_with_encoding(contents: &Lines, encoding: &Ref<Encoding>) -> Task;
    append_all_text_async = append_all_text(contents: &Str) -> Task;
    append_all_text_with_encoding_async =
        append_all_text_with_encoding(contents: &Str, encoding: &Ref<Encoding>) -> Task;
}
