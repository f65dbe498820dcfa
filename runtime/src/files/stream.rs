//! `Stream`, which checks the arguments for its derived classes and leaves the bytes to a device.

use std::any::Any;

use crate::io::completed::{completed, completed_void};
use crate::io::{EndOfStreamException, elements, io_failure, segment, store};
use crate::prelude::*;
use crate::tasks::{Task, TaskOf};

enumeration! {
    pub struct SeekOrigin(i32): "System.IO.SeekOrigin" {
        BEGIN = 0 => "Begin",
        CURRENT = 1 => "Current",
        END = 2 => "End",
    }
}

pub(super) const CHUNK: usize = 8192;

pub(super) trait Device: Any + Send {
    /// Fills less than `buffer` if less is at hand, and nothing only at the end.
    fn read(&mut self, buffer: &mut [u8]) -> usize;
    fn write(&mut self, bytes: &[u8]);

    // The next four are asked only of a device that can seek.

    fn position(&mut self) -> u64 {
        0
    }

    fn set_position(&mut self, _position: u64) {}

    fn length(&mut self) -> u64 {
        0
    }

    fn set_length(&mut self, _length: u64) {}

    /// What messages call it.
    fn noun(&self) -> &'static str {
        "Stream"
    }

    fn flush(&mut self) {}

    fn close(&mut self) {}
}

#[derive(Clone, Copy, Default)]
pub(super) struct Abilities {
    pub read: bool,
    pub write: bool,
    pub seek: bool,
}

struct State {
    device: Box<dyn Device>,
    /// `None` once it is closed.
    abilities: Option<Abilities>,
}

#[repr(C)]
pub struct Stream {
    base: Header,
    state: Guarded<State>,
    /// Whether it is of one of the program's classes, whose overrides take the place of a device.
    is_derived: bool,
}

class!(Stream: Header, "System.IO.Stream", overrides [dyn StreamVirtuals], implements [dyn IDisposable]);

impl Default for Stream {
    fn default() -> Self {
        Stream { is_derived: true, ..Stream::over(Void, Abilities::default()) }
    }
}

/// The device of `Stream.Null`.
struct Void;

impl Device for Void {
    fn read(&mut self, _: &mut [u8]) -> usize {
        0
    }

    fn write(&mut self, _: &[u8]) {}
}

/// Declares each Overridable, and the method that picks the object's version of it.
macro_rules! overridables {
    ($($name:ident => $own:ident($($parameter:ident: $type:ty),*) $(-> $result:ty)?;)*) => {
        pub trait StreamVirtuals {
            $(fn $own(&self, $($parameter: $type),*) $(-> $result)?;)*
        }

        impl Stream {
            $(pub fn $name(&self, $($parameter: $type),*) $(-> $result)? {
                self.dispatch::<dyn StreamVirtuals>().$own($($parameter),*)
            })*
        }
    };
}

overridables! {
    can_read => can_read_impl() -> bool;
    can_write => can_write_impl() -> bool;
    can_seek => can_seek_impl() -> bool;
    length => length_impl() -> i64;
    set_length => set_length_impl(value: i64);
    position => position_impl() -> i64;
    set_position => set_position_impl(value: i64);
    seek => seek_impl(offset: i64, origin: SeekOrigin) -> i64;
    read => read_impl(buffer: &Array<u8>, offset: i32, count: i32) -> i32;
    write => write_impl(buffer: &Array<u8>, offset: i32, count: i32);
    flush => flush_impl();
    close => close_impl();
    release => release_impl(disposing: bool);
}

virtuals!(StreamVirtuals: Stream);

impl StreamVirtuals for Stream {
    fn can_read_impl(&self) -> bool {
        self.state.lock().abilities.unwrap_or_default().read
    }

    fn can_write_impl(&self) -> bool {
        self.state.lock().abilities.unwrap_or_default().write
    }

    fn can_seek_impl(&self) -> bool {
        self.state.lock().abilities.unwrap_or_default().seek
    }

    fn length_impl(&self) -> i64 {
        self.seeking(|device| device.length()) as i64
    }

    fn set_length_impl(&self, value: i64) {
        self.seeking(|_| ());
        self.writing(|device| device.set_length(non_negative(value)));
    }

    fn position_impl(&self) -> i64 {
        self.seeking(|device| device.position()) as i64
    }

    fn set_position_impl(&self, value: i64) {
        self.seeking(|device| device.set_position(non_negative(value)));
    }

    fn seek_impl(&self, offset: i64, origin: SeekOrigin) -> i64 {
        let position = offset.saturating_add(match origin {
            SeekOrigin::BEGIN => 0,
            SeekOrigin::CURRENT => self.position(),
            SeekOrigin::END => self.length(),
            _ => fail::argument("Invalid seek origin.", "origin"),
        });
        if position < 0 {
            io_failure(
                "An attempt was made to move the position before the beginning of the stream.",
            );
        }
        self.set_position(position);
        position
    }

    fn read_impl(&self, buffer: &Array<u8>, offset: i32, count: i32) -> i32 {
        let mut bytes = vec![0; segment(buffer, offset, count).len()];
        let count = self.read_some(&mut bytes);
        store(buffer, offset, bytes.into_iter().take(count))
    }

    fn write_impl(&self, buffer: &Array<u8>, offset: i32, count: i32) {
        self.write_bytes(&elements(buffer, offset, count));
    }

    fn flush_impl(&self) {
        self.state.lock().device.flush();
    }

    fn close_impl(&self) {
        self.release(true);
    }

    fn release_impl(&self, _disposing: bool) {
        let mut state = self.state.lock();
        if state.abilities.take().is_some() {
            state.device.close();
        }
    }
}

impl IDisposable for Stream {
    fn dispose(&self) {
        self.close();
    }
}

impl Stream {
    pub(super) fn over(device: impl Device, abilities: Abilities) -> Stream {
        let state = State { device: Box::new(device), abilities: Some(abilities) };
        Stream { base: Header::default(), state: Guarded::new(state), is_derived: false }
    }

    pub fn init(&self) {}

    pub fn null() -> Ref<Stream> {
        Ref::new(Stream::over(Void, Abilities { read: true, write: true, seek: true }))
    }

    pub fn read_exactly(&self, buffer: &Array<u8>, offset: i32, count: i32) {
        if store(buffer, offset, self.read_up_to(segment(buffer, offset, count).len())) < count {
            ended_early();
        }
    }

    pub fn read_byte(&self) -> i32 {
        let mut byte = [0];
        if self.read_some(&mut byte) == 0 { -1 } else { byte[0].into() }
    }

    pub fn write_all(&self, buffer: &Array<u8>) {
        self.write_bytes(&buffer.to_vec());
    }

    pub fn read_into(&self, buffer: &Array<u8>) -> i32 {
        self.read(buffer, 0, buffer.length())
    }

    pub fn write_byte(&self, value: u8) {
        self.write_bytes(&[value]);
    }

    pub fn copy_to(&self, destination: &Ref<Stream>, _buffer_size: i32) {
        let (destination, mut chunk) = (fail::required(destination, "destination"), [0; CHUNK]);
        while let count @ 1.. = self.read_some(&mut chunk) {
            destination.write_bytes(&chunk[..count]);
        }
    }

    pub fn read_async(&self, buffer: &Array<u8>, offset: i32, count: i32) -> Ref<TaskOf<i32>> {
        completed(|| self.read(buffer, offset, count))
    }

    pub fn write_async(&self, buffer: &Array<u8>, offset: i32, count: i32) -> Ref<Task> {
        completed_void(|| self.write(buffer, offset, count))
    }

    pub fn copy_to_async(&self, destination: &Ref<Stream>) -> Ref<Task> {
        completed_void(|| self.copy_to(destination, CHUNK as i32))
    }

    pub fn flush_async(&self) -> Ref<Task> {
        completed_void(|| self.flush())
    }

    pub fn dispose(&self) {
        self.close();
    }

    pub(super) fn read_some(&self, buffer: &mut [u8]) -> usize {
        if self.is_derived {
            let bytes = Array::new(buffer.len() as i32);
            let count = self.read(&bytes, 0, bytes.length()) as usize;
            return buffer
                .iter_mut()
                .zip(bytes.iter())
                .take(count)
                .map(|(to, from)| *to = from)
                .count();
        }
        self.using(|it| it.read, "reading", |device| device.read(buffer))
    }

    /// Gives fewer bytes only at the end.
    pub(crate) fn read_up_to(&self, limit: usize) -> Vec<u8> {
        let mut bytes = Vec::new();
        loop {
            let filled = bytes.len();
            bytes.resize(filled + (limit - filled).min(CHUNK), 0);
            let count = self.read_some(&mut bytes[filled..]);
            bytes.truncate(filled + count);
            if count == 0 || bytes.len() == limit {
                return bytes;
            }
        }
    }

    pub(super) fn write_bytes(&self, bytes: &[u8]) {
        if self.is_derived {
            return self.write(&bytes.to_vec().into(), 0, bytes.len() as i32);
        }
        self.writing(|device| device.write(bytes));
    }

    /// For a derived class to reach its own device, also after closing.
    pub(super) fn with_device<D: Device, R>(&self, action: impl FnOnce(&mut D) -> R) -> R {
        let mut state = self.state.lock();
        let device: &mut dyn Any = &mut *state.device;
        action(device.downcast_mut().expect("a class asks only for the device that it made"))
    }

    pub(super) fn abilities(&self) -> Abilities {
        Abilities { read: self.can_read(), write: self.can_write(), seek: self.can_seek() }
    }

    fn writing(&self, action: impl FnOnce(&mut dyn Device)) {
        self.using(|it| it.write, "writing", action);
    }

    fn seeking<R>(&self, action: impl FnOnce(&mut dyn Device) -> R) -> R {
        self.using(|it| it.seek, "seeking", action)
    }

    fn using<R>(
        &self,
        is_able: fn(Abilities) -> bool,
        what: &str,
        action: impl FnOnce(&mut dyn Device) -> R,
    ) -> R {
        let mut state = self.state.lock();
        match state.abilities.map(is_able) {
            Some(true) => action(&mut *state.device),
            Some(false) => fail::not_supported(&format!("Stream does not support {what}.")),
            None => closed(state.device.noun()),
        }
    }
}

fn non_negative(value: i64) -> u64 {
    ArgumentOutOfRangeException::throw_if_negative(value, s!("value"));
    value as u64
}

pub(super) fn closed(noun: &str) -> ! {
    let message = format!("Cannot access a closed {noun}.");
    throw(ObjectDisposedException::new_with_object_name_message(
        &Str::NOTHING,
        &message.as_str().into(),
    ))
}

pub(super) fn ended_early() -> ! {
    throw(EndOfStreamException::new_with_message(s!(
        "Unable to read beyond the end of the stream."
    )))
}
