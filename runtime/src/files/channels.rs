//! The numbered files of `FileOpen`, and the text that `Print` and `Write` put in them.

use std::collections::BTreeMap;

use super::{FileAccess, FileMode, FileStream, Stream, StreamReader, StreamWriter};
use crate::basic::{description_of, exception_for};
use crate::io::Encoding;
use crate::prelude::*;
use crate::text::CultureInfo;

enumeration! {
    pub struct OpenMode(i32): "Microsoft.VisualBasic.OpenMode" {
        INPUT = 1 => "Input",
        OUTPUT = 2 => "Output",
        RANDOM = 4 => "Random",
        APPEND = 8 => "Append",
        BINARY = 32 => "Binary",
    }
}

enumeration! {
    pub struct OpenAccess(i32): "Microsoft.VisualBasic.OpenAccess" {
        READ = 1 => "Read",
        WRITE = 2 => "Write",
        READ_WRITE = 3 => "ReadWrite",
        DEFAULT = -1 => "Default",
    }
}

enumeration! {
    pub struct OpenShare(i32): "Microsoft.VisualBasic.OpenShare" {
        LOCK_READ_WRITE = 0 => "LockReadWrite",
        LOCK_WRITE = 1 => "LockWrite",
        LOCK_READ = 2 => "LockRead",
        SHARED = 3 => "Shared",
        DEFAULT = -1 => "Default",
    }
}

/// What `TAB` gives. A negative column means the next print zone.
#[derive(Clone, Copy, Default)]
pub struct TabInfo {
    pub column: i16,
}

structure!(TabInfo, "Microsoft.VisualBasic.TabInfo", TabInfoVar { column: i16 }, TabInfoBox);
impl Structure for TabInfo {}

/// What `SPC` gives.
#[derive(Clone, Copy, Default)]
pub struct SpcInfo {
    pub count: i16,
}

structure!(SpcInfo, "Microsoft.VisualBasic.SpcInfo", SpcInfoVar { count: i16 }, SpcInfoBox);
impl Structure for SpcInfo {}

const ZONE_WIDTH: usize = 14;
pub(super) const NUMBERS: std::ops::RangeInclusive<i32> = 1..=255;

pub(super) static OPEN: Guarded<BTreeMap<i32, Channel>> = Guarded::new(BTreeMap::new());

#[derive(Clone)]
pub(super) struct Channel {
    pub stream: Ref<Stream>,
    /// One of the two is Nothing.
    reader: Ref<StreamReader>,
    writer: Ref<StreamWriter>,
    /// How much of the current line has been written.
    column: Captured<i32>,
}

/// VB's numbers for the errors of files.
pub(super) const BAD_NUMBER: i32 = 52;
const BAD_MODE: i32 = 54;
pub(super) const ALREADY_OPEN: i32 = 55;
pub(super) const PAST_END: i32 = 62;
pub(super) const TOO_MANY_FILES: i32 = 67;
pub(super) const ACCESS_ERROR: i32 = 75;

/// On .NET the number only chooses the exception: `Err.Number` goes by its type.
pub(super) fn fail_with(number: i32) -> ! {
    throw(exception_for(number, &description_of(number)))
}

impl Channel {
    pub fn open(path: &Str, mode: OpenMode) -> Channel {
        let (file_mode, access) = match mode {
            OpenMode::INPUT => (FileMode::OPEN, FileAccess::READ),
            OpenMode::OUTPUT => (FileMode::CREATE, FileAccess::WRITE),
            OpenMode::APPEND => (FileMode::APPEND, FileAccess::WRITE),
            _ => fail_with(BAD_MODE),
        };
        let stream = FileStream::new_with_access(path, file_mode, access).upcast();
        let (mut reader, mut writer) = (Ref::NOTHING, Ref::NOTHING);
        if mode == OpenMode::INPUT {
            reader = StreamReader::over(&stream);
        } else {
            writer = StreamWriter::over_encoded(&stream, &Encoding::unmarked_utf8());
            writer.set_auto_flush(true);
        }
        Channel { stream, reader, writer, column: Captured::new(0) }
    }

    pub fn numbered(number: i32) -> Channel {
        OPEN.with(|open| open.get(&number).cloned()).unwrap_or_else(|| fail_with(BAD_NUMBER))
    }

    pub fn is_at_end(&self) -> bool {
        self.reader.is_nothing() || self.reader.end_of_stream()
    }

    /// The reader, which has at least one more character.
    pub fn unfinished_reader(&self) -> &StreamReader {
        if self.reader.is_nothing() {
            fail_with(BAD_MODE);
        }
        if self.is_at_end() {
            fail_with(PAST_END);
        }
        &self.reader
    }

    /// The next item that `Write` wrote, and whether it was in quotes.
    pub fn read_field(&self) -> (String, bool) {
        let reader = self.unfinished_reader();
        let is_next =
            |wanted: &[u8]| u8::try_from(reader.peek()).is_ok_and(|it| wanted.contains(&it));
        let eat = |wanted: &[u8]| is_next(wanted) && reader.read() >= 0;
        let up_to = |ends: &[u8]| {
            let next = || (!is_next(ends)).then(|| reader.read().try_into().ok()).flatten();
            String::from_utf16_lossy(&Vec::from_iter(std::iter::from_fn(next)))
        };
        while eat(b" \t") {}
        let quoted = eat(b"\"").then(|| up_to(b"\""));
        let rest = up_to(b",\r\n");
        if !eat(b",") {
            eat(b"\r");
            eat(b"\n");
        }
        quoted.map_or_else(|| (rest.trim_end().to_owned(), false), |text| (text, true))
    }

    /// Items go to print zones, unless a `TAB` or `SPC` stands between them.
    pub fn print(&self, items: &Array<Object>) {
        let mut follows_item = false;
        for item in items.iter() {
            let is_item = !self.position_by(&item);
            if is_item {
                if follows_item {
                    self.next_zone();
                }
                self.put(&printed(&item));
            }
            follows_item = is_item;
        }
    }

    pub fn write(&self, items: &Array<Object>) {
        for (index, item) in items.iter().enumerate() {
            if index > 0 && !item.is_nothing() {
                self.put(",");
            }
            if !self.position_by(&item) {
                self.put(&written(&item));
            }
        }
    }

    pub fn put(&self, text: &str) {
        if self.writer.is_nothing() {
            fail_with(BAD_MODE);
        }
        let text = Str::from(text);
        self.writer.write(&text);
        self.column.set(self.column.get() + text.units().len() as i32);
    }

    pub fn end_line(&self) {
        self.put(crate::text::NEW_LINE);
        self.column.set(0);
    }

    /// Obeys a `TAB` or `SPC`, and says whether `item` was one.
    fn position_by(&self, item: &Object) -> bool {
        match (TabInfo::try_from_object(item), SpcInfo::try_from_object(item)) {
            (Some(TabInfo { column: ..0 }), _) => self.next_zone(),
            (Some(TabInfo { column }), _) => {
                let wanted = i32::from(column.max(1)) - 1;
                if wanted < self.column.get() {
                    self.end_line();
                }
                self.put(&" ".repeat((wanted - self.column.get()) as usize));
            }
            (_, Some(SpcInfo { count })) => self.put(&" ".repeat(count.max(0) as usize)),
            (None, None) => return false,
        }
        true
    }

    fn next_zone(&self) {
        self.put(&" ".repeat(ZONE_WIDTH - self.column.get() as usize % ZONE_WIDTH));
    }
}

fn is_null(item: &Object) -> bool {
    item.is_instance::<Ref<crate::basic::DBNull>>()
}

/// A number has room for its sign before it, and a space after.
fn printed(item: &Object) -> String {
    let text = || item.to_text().to_string();
    match item {
        _ if is_null(item) => "Null".to_owned(),
        Object::Nothing
        | Object::String(_)
        | Object::Char(_)
        | Object::Boolean(_)
        | Object::Reference(_) => text(),
        Object::Date(_) => text() + " ",
        _ if text().starts_with('-') => text() + " ",
        _ => format!(" {} ", text()),
    }
}

/// The same in every culture, so that `Input` can read it back.
fn written(item: &Object) -> String {
    let invariant = |format: &Str| {
        Str::format_with_provider(
            &CultureInfo::invariant_culture().cast(),
            format,
            &[item.clone()].into(),
        )
        .to_string()
    };
    match item {
        _ if is_null(item) => "#NULL#".to_owned(),
        Object::Nothing => "#ERROR 448#".to_owned(),
        Object::Boolean(true) => "#TRUE#".to_owned(),
        Object::Boolean(false) => "#FALSE#".to_owned(),
        Object::String(text) => format!("\"{text}\""),
        Object::Date(_) => {
            let text = invariant(s!("{0:yyyy-MM-dd HH:mm:ss}"));
            let short = text.strip_prefix("0001-01-01 ").or_else(|| text.strip_suffix(" 00:00:00"));
            format!("#{}#", short.unwrap_or(&text))
        }
        Object::Decimal(_) => invariant(s!("{0:0.############################}")),
        Object::Enum(value) => written(&value.underlying()),
        _ => invariant(s!("{0}")),
    }
}

/// What a field that `Write` wrote stands for. Other text stays text.
pub(super) fn value_of(field: &str) -> Object {
    match field.strip_prefix('#').and_then(|rest| rest.strip_suffix('#')) {
        Some("TRUE") => true.to_object(),
        Some("FALSE") => false.to_object(),
        Some("NULL") => crate::basic::DBNull::value().to_object(),
        Some(date) => Str::from(date).to_date().to_object(),
        None if field.is_empty() => Object::Nothing,
        None => match (field.parse::<i32>(), field.parse::<f64>()) {
            (Ok(integer), _) => integer.to_object(),
            (_, Ok(number)) if number.is_finite() => number.to_object(),
            _ => Str::from(field).to_object(),
        },
    }
}
