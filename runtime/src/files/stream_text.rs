//! `StreamReader` and `StreamWriter`: text over a stream, in an encoding.

use std::sync::Arc;

use super::stream::{CHUNK, Stream};
use super::{File, FileAccess, FileMode, FileStream};
use crate::io::codec::Codec;
use crate::io::reader::Source;
use crate::io::writer::Sink;
use crate::io::{Encoding, TextReader, TextWriter};
use crate::prelude::*;

#[repr(C)]
pub struct StreamReader {
    base: TextReader,
    decoder: Arc<Decoder>,
}

class!(StreamReader: TextReader, "System.IO.StreamReader");

struct Decoder {
    stream: Ref<Stream>,
    encoding: Var<Ref<Encoding>>,
    /// Whether a byte order mark may choose another encoding.
    detects: bool,
    leaves_open: bool,
    has_begun: Var<bool>,
    /// The start of a character whose rest has not been read yet.
    undecoded: Guarded<Vec<u8>>,
}

impl Decoder {
    fn skip_mark(&self, bytes: &mut Vec<u8>) {
        let is_marked = |codec: &Codec| !codec.mark().is_empty() && bytes.starts_with(codec.mark());
        if let Some(codec) = Codec::ALL.into_iter().find(is_marked).filter(|_| self.detects) {
            self.encoding.set(Encoding::standard(codec));
        }
        let mark = self.encoding.get().preamble();
        if bytes.starts_with(mark) {
            bytes.drain(..mark.len());
        }
    }
}

impl Source for Arc<Decoder> {
    fn next_piece(&mut self) -> Vec<u16> {
        let (mut bytes, mut chunk) = (self.undecoded.lock(), [0; CHUNK]);
        loop {
            let count = self.stream.read_some(&mut chunk);
            bytes.extend_from_slice(&chunk[..count]);
            if count > 0 && !self.has_begun.get() {
                self.has_begun.set(true);
                self.skip_mark(&mut bytes);
            }
            let codec = self.encoding.get().codec;
            let length = if count == 0 { bytes.len() } else { codec.complete_length(&bytes) };
            if count == 0 || length > 0 {
                return self.encoding.get().decode(bytes.drain(..length).as_slice());
            }
        }
    }

    fn close(&mut self) {
        if !self.leaves_open {
            self.stream.close();
        }
    }
}

impl StreamReader {
    pub fn new(path: &Str) -> Ref<Self> {
        Self::new_detecting(path, true)
    }

    pub fn new_detecting(path: &Str, detects: bool) -> Ref<Self> {
        Self::new_encoded_detecting(path, &Ref::NOTHING, detects)
    }

    pub fn new_encoded(path: &Str, encoding: &Ref<Encoding>) -> Ref<Self> {
        Self::new_encoded_detecting(path, encoding, true)
    }

    pub fn new_encoded_detecting(path: &Str, encoding: &Ref<Encoding>, detects: bool) -> Ref<Self> {
        Self::over_with(&File::open_read(path).upcast(), encoding, detects, -1, false)
    }

    pub fn new_buffered(
        path: &Str,
        encoding: &Ref<Encoding>,
        detects: bool,
        _buffer_size: i32,
    ) -> Ref<Self> {
        Self::new_encoded_detecting(path, encoding, detects)
    }

    pub fn over(stream: &Ref<Stream>) -> Ref<Self> {
        Self::over_detecting(stream, true)
    }

    pub fn over_detecting(stream: &Ref<Stream>, detects: bool) -> Ref<Self> {
        Self::over_with(stream, &Ref::NOTHING, detects, -1, false)
    }

    pub fn over_encoded(stream: &Ref<Stream>, encoding: &Ref<Encoding>) -> Ref<Self> {
        Self::over_with(stream, encoding, true, -1, false)
    }

    pub fn over_with(
        stream: &Ref<Stream>,
        encoding: &Ref<Encoding>,
        detects: bool,
        _buffer_size: i32,
        leaves_open: bool,
    ) -> Ref<Self> {
        require_readable(stream, "stream");
        let decoder = Arc::new(Decoder {
            stream: stream.clone(),
            encoding: Var::new(if encoding.is_nothing() {
                Encoding::utf8()
            } else {
                encoding.clone()
            }),
            detects,
            leaves_open,
            has_begun: Var::new(false),
            undecoded: Guarded::new(Vec::new()),
        });
        Ref::new(Self { base: TextReader::over(decoder.clone()), decoder })
    }

    pub fn end_of_stream(&self) -> bool {
        self.peek() < 0
    }

    pub fn base_stream(&self) -> Ref<Stream> {
        self.decoder.stream.clone()
    }

    pub fn current_encoding(&self) -> Ref<Encoding> {
        self.decoder.encoding.get()
    }

    pub fn discard_buffered_data(&self) {
        self.discard_buffer();
        self.decoder.undecoded.lock().clear();
    }
}

#[repr(C)]
pub struct StreamWriter {
    base: TextWriter,
    encoder: Arc<Encoder>,
}

class!(StreamWriter: TextWriter, "System.IO.StreamWriter");

/// As on .NET, text that is never flushed is lost.
const BUFFERED_UNITS: usize = 1024;

struct Encoder {
    stream: Ref<Stream>,
    encoding: Ref<Encoding>,
    leaves_open: bool,
    flushes_always: Var<bool>,
    owes_mark: Var<bool>,
    unwritten: Guarded<Vec<u16>>,
}

impl Encoder {
    fn pass_on(&self, units: &[u16]) {
        if self.owes_mark.get() {
            self.owes_mark.set(false);
            self.stream.write_bytes(self.encoding.preamble());
        }
        self.stream.write_bytes(&self.encoding.encode(units));
    }
}

impl Sink for Arc<Encoder> {
    fn write(&self, units: &[u16]) {
        self.unwritten.with(|unwritten| {
            unwritten.extend_from_slice(units);
            let ends_mid_pair = matches!(unwritten.last(), Some(0xD800..0xDC00));
            if unwritten.len() > BUFFERED_UNITS && !ends_mid_pair {
                self.pass_on(unwritten.drain(..).as_slice());
            }
        });
        if self.flushes_always.get() {
            self.flush();
        }
    }

    fn encoding(&self) -> Ref<Encoding> {
        self.encoding.clone()
    }

    fn flush(&self) {
        self.unwritten.with(|unwritten| self.pass_on(unwritten.drain(..).as_slice()));
        self.stream.flush();
    }

    fn close(&self) -> bool {
        if self.stream.can_write() || !self.unwritten.lock().is_empty() {
            self.flush();
        }
        if !self.leaves_open {
            self.stream.close();
        }
        true
    }
}

impl StreamWriter {
    pub fn new(path: &Str) -> Ref<Self> {
        Self::new_appending(path, false)
    }

    pub fn new_appending(path: &Str, appends: bool) -> Ref<Self> {
        Self::new_encoded(path, appends, &Ref::NOTHING)
    }

    pub fn new_encoded(path: &Str, appends: bool, encoding: &Ref<Encoding>) -> Ref<Self> {
        let mode = if appends { FileMode::APPEND } else { FileMode::CREATE };
        Self::over_encoded(
            &FileStream::new_with_access(path, mode, FileAccess::WRITE).upcast(),
            encoding,
        )
    }

    pub fn new_buffered(
        path: &Str,
        appends: bool,
        encoding: &Ref<Encoding>,
        _buffer_size: i32,
    ) -> Ref<Self> {
        Self::new_encoded(path, appends, encoding)
    }

    pub fn over(stream: &Ref<Stream>) -> Ref<Self> {
        Self::over_encoded(stream, &Ref::NOTHING)
    }

    pub fn over_encoded(stream: &Ref<Stream>, encoding: &Ref<Encoding>) -> Ref<Self> {
        Self::over_with(stream, encoding, -1, false)
    }

    pub fn over_with(
        stream: &Ref<Stream>,
        encoding: &Ref<Encoding>,
        _buffer_size: i32,
        leaves_open: bool,
    ) -> Ref<Self> {
        require_writable(stream, "stream");
        let encoder = Arc::new(Encoder {
            stream: stream.clone(),
            encoding: if encoding.is_nothing() {
                Encoding::unmarked_utf8()
            } else {
                encoding.clone()
            },
            leaves_open,
            flushes_always: Var::new(false),
            owes_mark: Var::new(!stream.can_seek() || stream.position() == 0),
            unwritten: Guarded::new(Vec::new()),
        });
        Ref::new(Self { base: TextWriter::over(encoder.clone()), encoder })
    }

    pub fn auto_flush(&self) -> bool {
        self.encoder.flushes_always.get()
    }

    pub fn set_auto_flush(&self, value: bool) {
        self.encoder.flushes_always.set(value);
        if value {
            self.flush();
        }
    }

    pub fn base_stream(&self) -> Ref<Stream> {
        self.encoder.stream.clone()
    }
}

pub(super) fn require_readable(stream: &Ref<Stream>, name: &str) {
    if !fail::required(stream, name).can_read() {
        throw(ArgumentException::new_with_message(s!("Stream was not readable.")));
    }
}

pub(super) fn require_writable(stream: &Ref<Stream>, name: &str) {
    if !fail::required(stream, name).can_write() {
        throw(ArgumentException::new_with_message(s!("Stream was not writable.")));
    }
}
