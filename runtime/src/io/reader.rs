//! `TextReader`, which does all the reading for its derived classes, and `StringReader`.

use super::{disposed, segment, store};
use crate::prelude::*;

const CARRIAGE_RETURN: u16 = b'\r' as u16;
const LINE_FEED: u16 = b'\n' as u16;

/// Where a reader's text comes from.
pub(crate) trait Source: Send {
    /// More text, or none at the end.
    fn next_piece(&mut self) -> Vec<u16>;

    fn close(&mut self) {}
}

impl Source for Vec<u16> {
    fn next_piece(&mut self) -> Vec<u16> {
        std::mem::take(self)
    }
}

struct Open {
    source: Box<dyn Source>,
    piece: Vec<u16>,
    position: usize,
}

impl Open {
    /// Empty only at the end.
    fn available(&mut self) -> &[u16] {
        if self.position == self.piece.len() {
            (self.piece, self.position) = (self.source.next_piece(), 0);
        }
        &self.piece[self.position..]
    }

    /// Takes up to `limit` units, and stops before one that `is_end` accepts.
    fn take(&mut self, limit: usize, is_end: impl Fn(u16) -> bool) -> Vec<u16> {
        let mut taken = Vec::new();
        while taken.len() < limit {
            let wanted = self.available().iter().take(limit - taken.len());
            let before = taken.len();
            taken.extend(wanted.take_while(|unit| !is_end(**unit)));
            self.position += taken.len() - before;
            if taken.len() == before {
                break;
            }
        }
        taken
    }

    fn eat(&mut self, unit: u16) -> bool {
        let is_next = self.available().first() == Some(&unit);
        self.position += usize::from(is_next);
        is_next
    }
}

#[repr(C)]
pub struct TextReader {
    base: Header,
    state: Guarded<Option<Open>>,
}

class!(TextReader: Header, "System.IO.TextReader", implements [dyn IDisposable]);

impl IDisposable for TextReader {
    fn dispose(&self) {
        self.close();
    }
}

impl TextReader {
    pub(crate) fn over(source: impl Source + 'static) -> TextReader {
        let open = Open { source: Box::new(source), piece: Vec::new(), position: 0 };
        TextReader { base: Header::default(), state: Guarded::new(Some(open)) }
    }

    pub fn peek(&self) -> i32 {
        self.with(|open| open.available().first().map_or(-1, |&unit| unit.into()))
    }

    pub fn read(&self) -> i32 {
        self.with(|open| {
            let next = open.available().first().copied();
            next.inspect(|_| open.position += 1).map_or(-1, i32::from)
        })
    }

    pub fn read_block(&self, buffer: &Array<Char>, index: i32, count: i32) -> i32 {
        let units = self.read_units(segment(buffer, index, count).len());
        store(buffer, index, units.into_iter().map(Char))
    }

    pub fn read_line(&self) -> Str {
        self.with(|open| {
            let line = open.take(usize::MAX, |unit| matches!(unit, CARRIAGE_RETURN | LINE_FEED));
            let has_break = open.eat(CARRIAGE_RETURN) | open.eat(LINE_FEED);
            if has_break || !line.is_empty() { Str::from_utf16(&line) } else { Str::NOTHING }
        })
    }

    pub fn read_to_end(&self) -> Str {
        Str::from_utf16(&self.read_units(usize::MAX))
    }

    pub fn close(&self) {
        if let Some(mut open) = self.state.with(Option::take) {
            open.source.close();
        }
    }

    pub fn dispose(&self) {
        self.close();
    }

    pub(crate) fn read_units(&self, limit: usize) -> Vec<u16> {
        self.with(|open| open.take(limit, |_| false))
    }

    #[cfg(feature = "files")]
    pub(crate) fn discard_buffer(&self) {
        self.with(|open| open.position = open.piece.len());
    }

    fn with<R>(&self, action: impl FnOnce(&mut Open) -> R) -> R {
        let result = self.state.with(|state| state.as_mut().map(action));
        result.unwrap_or_else(|| disposed(self, "Cannot read from a closed TextReader."))
    }
}

#[repr(C)]
pub struct StringReader {
    base: TextReader,
}

class!(StringReader: TextReader, "System.IO.StringReader");

impl StringReader {
    pub fn new(text: &Str) -> Ref<StringReader> {
        if text.is_nothing() {
            fail::argument_null("s");
        }
        Ref::new(StringReader { base: TextReader::over(text.units().to_vec()) })
    }
}
