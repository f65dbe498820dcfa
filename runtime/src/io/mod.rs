//! The parts of `System.IO` that the console needs too: readers, writers, encodings and `Path`.
//! Streams and the file system are in `files`.

pub(crate) mod codec;
pub(crate) mod completed;
mod encoding;
mod errors;
pub(crate) mod path;
pub(crate) mod reader;
pub(crate) mod writer;

pub use encoding::{
    ASCIIEncoding, DecoderFallbackException, EncoderFallbackException, Encoding, UTF8Encoding,
    UTF32Encoding, UnicodeEncoding,
};
pub use errors::*;
pub use path::Path;
pub use reader::{StringReader, TextReader};
pub use writer::{StringWriter, TextWriter, TextWriterVirtuals};

use std::ops::Range;

use crate::prelude::*;

/// The elements that an `(array, index, count)` triple of arguments names.
pub(crate) fn segment<T: Value>(array: &Array<T>, index: i32, count: i32) -> Range<usize> {
    if array.is_nothing() {
        fail::argument_null("buffer");
    }
    let (start, count) = (fail::non_negative(index, "index"), fail::non_negative(count, "count"));
    if start + count > array.length() as usize {
        throw(ArgumentException::new_with_message(s!(
            "Offset and length were out of bounds for the array or count is greater than the \
             number of elements from index to the end of the source collection."
        )));
    }
    start..start + count
}

pub(crate) fn elements<T: Value>(array: &Array<T>, index: i32, count: i32) -> Vec<T> {
    segment(array, index, count).map(|index| array.get(index as i32)).collect()
}

/// Stores `items` from `index` on, and counts them.
pub(crate) fn store<T: Value>(
    array: &Array<T>,
    index: i32,
    items: impl IntoIterator<Item = T>,
) -> i32 {
    items.into_iter().zip(index..).map(|(item, index)| array.set(index, item)).count() as i32
}

/// Of the readers and writers, only those over streams give their name.
fn disposed(object: &Header, message: &str) -> ! {
    let name = Some(object.type_info().name()).filter(|name| name.starts_with("Stream"));
    let name = Str::from(name.as_deref().unwrap_or_default());
    throw(ObjectDisposedException::new_with_object_name_message(&name, &message.into()))
}
