//! The `Async` members of readers and writers. They do their work at once, and give a finished task.

use super::{TextReader, TextWriter};
use crate::prelude::*;
use crate::tasks::{Task, TaskOf, run_async, run_async_void};

/// What `work` throws, the task holds.
pub(crate) fn completed<T: Value>(work: impl FnOnce() -> T) -> Ref<TaskOf<T>> {
    let outcome = crate::control::protect(work);
    run_async(async move { outcome.resume() })
}

pub(crate) fn completed_void(work: impl FnOnce()) -> Ref<Task> {
    let outcome = crate::control::protect(work);
    run_async_void(async move { outcome.resume() })
}

impl TextReader {
    pub fn read_line_async(&self) -> Ref<TaskOf<Str>> {
        completed(|| self.read_line())
    }

    pub fn read_block_async(
        &self,
        buffer: &Array<Char>,
        index: i32,
        count: i32,
    ) -> Ref<TaskOf<i32>> {
        completed(|| self.read_block(buffer, index, count))
    }

    pub fn read_to_end_async(&self) -> Ref<TaskOf<Str>> {
        completed(|| self.read_to_end())
    }
}

impl TextWriter {
    pub fn write_async(&self, text: &Str) -> Ref<Task> {
        completed_void(|| self.write(text))
    }

    pub fn write_line_async(&self, text: &Str) -> Ref<Task> {
        completed_void(|| self.write_line(text))
    }

    pub fn write_async_char(&self, value: Char) -> Ref<Task> {
        completed_void(|| self.write_char(value))
    }

    pub fn write_line_async_char(&self, value: Char) -> Ref<Task> {
        completed_void(|| self.write_line_char(value))
    }

    pub fn write_range_async(&self, buffer: &Array<Char>, index: i32, count: i32) -> Ref<Task> {
        completed_void(|| self.write_range(buffer, index, count))
    }

    pub fn write_line_range_async(
        &self,
        buffer: &Array<Char>,
        index: i32,
        count: i32,
    ) -> Ref<Task> {
        completed_void(|| self.write_line_range(buffer, index, count))
    }

    pub fn write_line_async_0(&self) -> Ref<Task> {
        completed_void(|| self.write_line_0())
    }

    pub fn flush_async(&self) -> Ref<Task> {
        completed_void(|| self.flush())
    }
}
