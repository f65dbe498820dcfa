//! `MemoryStream`: a stream over bytes of its own, or over part of the program's array.

use super::stream::{Abilities, Device, Stream};
use crate::io::{io_failure, segment};
use crate::prelude::*;

#[repr(C)]
pub struct MemoryStream {
    base: Stream,
}

class!(MemoryStream: Stream, "System.IO.MemoryStream", new MemoryStream::new);

const SMALLEST_CAPACITY: usize = 256;

struct Memory {
    buffer: Array<u8>,
    /// The stream is `length` bytes of the buffer, from `origin` on.
    origin: usize,
    length: usize,
    position: usize,
    /// The capacity of a stream over the program's array, which cannot grow.
    limit: Option<usize>,
}

impl Memory {
    fn bytes(&self) -> &[Var<u8>] {
        &self.buffer.cells()[self.origin..][..self.length]
    }

    fn capacity(&self) -> usize {
        self.limit.unwrap_or(self.buffer.length() as usize)
    }

    fn resize(&mut self, length: usize) {
        if length > self.capacity() {
            if self.limit.is_some() {
                fail::not_supported("Memory stream is not expandable.");
            }
            if i32::try_from(length).is_err() {
                io_failure("Stream was too long.");
            }
            let capacity = length.max(SMALLEST_CAPACITY).max(2 * self.capacity());
            let mut grown = self.buffer.to_vec();
            grown.resize(capacity.min(i32::MAX as usize), 0);
            self.buffer = grown.into();
        }
        let old_length = std::mem::replace(&mut self.length, length);
        self.bytes().iter().skip(old_length).for_each(|byte| byte.set(0));
    }
}

impl Device for Memory {
    fn read(&mut self, buffer: &mut [u8]) -> usize {
        let pairs = buffer.iter_mut().zip(self.bytes().iter().skip(self.position));
        let count = pairs.map(|(to, from)| *to = from.get()).count();
        self.position += count;
        count
    }

    fn write(&mut self, bytes: &[u8]) {
        self.resize(self.length.max(self.position + bytes.len()));
        self.bytes()[self.position..].iter().zip(bytes).for_each(|(to, from)| to.set(*from));
        self.position += bytes.len();
    }

    fn position(&mut self) -> u64 {
        self.position as u64
    }

    fn set_position(&mut self, position: u64) {
        self.position = position as usize;
    }

    fn length(&mut self) -> u64 {
        self.length as u64
    }

    fn set_length(&mut self, length: u64) {
        self.resize(length as usize);
        self.position = self.position.min(self.length);
    }
}

impl MemoryStream {
    pub fn new() -> Ref<Self> {
        Self::new_with_capacity(0)
    }

    pub fn new_with_capacity(capacity: i32) -> Ref<Self> {
        let buffer = Array::new(fail::non_negative(capacity, "capacity") as i32);
        Self::of(Memory { buffer, origin: 0, length: 0, position: 0, limit: None }, true)
    }

    pub fn new_over(buffer: &Array<u8>, is_writable: bool) -> Ref<Self> {
        let count = if buffer.is_nothing() { 0 } else { buffer.length() };
        Self::new_over_range(buffer, 0, count, is_writable)
    }

    pub fn new_over_range(
        buffer: &Array<u8>,
        index: i32,
        count: i32,
        is_writable: bool,
    ) -> Ref<Self> {
        let range = segment(buffer, index, count);
        let (buffer, origin, length) = (buffer.clone(), range.start, range.len());
        Self::of(Memory { buffer, origin, length, position: 0, limit: Some(length) }, is_writable)
    }

    fn of(memory: Memory, write: bool) -> Ref<Self> {
        Ref::new(Self { base: Stream::over(memory, Abilities { read: true, write, seek: true }) })
    }

    pub fn capacity(&self) -> i32 {
        self.with_device(|memory: &mut Memory| memory.capacity() as i32)
    }

    pub fn to_array(&self) -> Array<u8> {
        self.with_device(|memory: &mut Memory| memory.bytes().iter().map(Var::get).collect())
    }

    pub fn get_buffer(&self) -> Array<u8> {
        let own = self.with_device(|it: &mut Memory| it.limit.is_none().then(|| it.buffer.clone()));
        own.unwrap_or_else(|| {
            let message = s!("MemoryStream's internal buffer cannot be accessed.");
            throw(UnauthorizedAccessException::new_with_message(message))
        })
    }

    pub fn write_to(&self, stream: &Ref<Stream>) {
        fail::required(stream, "stream").write_all(&self.to_array());
    }
}
