//! The console as streams of bytes, and `BufferedStream`.

use std::io::{self, Read, Write};

use super::stream::{Abilities, Device, Stream};
use crate::console::{self, Console};
use crate::prelude::*;

enum Standard {
    Input,
    Output,
    Error,
}

/// As on .NET, a closed pipe is no error.
impl Device for Standard {
    fn read(&mut self, buffer: &mut [u8]) -> usize {
        console::flush();
        io::stdin().read(buffer).unwrap_or(0)
    }

    fn write(&mut self, bytes: &[u8]) {
        console::flush();
        _ = match self {
            Standard::Error => io::stderr().write_all(bytes),
            Standard::Input | Standard::Output => {
                io::stdout().write_all(bytes).and_then(|()| io::stdout().flush())
            }
        };
    }
}

impl Console {
    pub fn open_standard_input(_buffer_size: i32) -> Ref<Stream> {
        Ref::new(Stream::over(Standard::Input, Abilities { read: true, ..Abilities::default() }))
    }

    pub fn open_standard_output(_buffer_size: i32) -> Ref<Stream> {
        Ref::new(Stream::over(Standard::Output, Abilities { write: true, ..Abilities::default() }))
    }

    pub fn open_standard_error(_buffer_size: i32) -> Ref<Stream> {
        Ref::new(Stream::over(Standard::Error, Abilities { write: true, ..Abilities::default() }))
    }
}

/// It passes everything straight on, since files have buffers of their own.
#[repr(C)]
pub struct BufferedStream {
    base: Stream,
}

class!(BufferedStream: Stream, "System.IO.BufferedStream");

impl BufferedStream {
    pub fn new(stream: &Ref<Stream>, _buffer_size: i32) -> Ref<Self> {
        let abilities = fail::required(stream, "stream").abilities();
        Ref::new(Self { base: Stream::over(Wrapped(stream.clone()), abilities) })
    }
}

struct Wrapped(Ref<Stream>);

impl Device for Wrapped {
    fn read(&mut self, buffer: &mut [u8]) -> usize {
        self.0.read_some(buffer)
    }

    fn write(&mut self, bytes: &[u8]) {
        self.0.write_bytes(bytes);
    }

    fn position(&mut self) -> u64 {
        self.0.position() as u64
    }

    fn set_position(&mut self, position: u64) {
        self.0.set_position(position as i64);
    }

    fn length(&mut self) -> u64 {
        self.0.length() as u64
    }

    fn set_length(&mut self, length: u64) {
        self.0.set_length(length as i64);
    }

    fn flush(&mut self) {
        self.0.flush();
    }

    fn close(&mut self) {
        self.0.close();
    }
}
