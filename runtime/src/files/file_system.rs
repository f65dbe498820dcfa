//! The VB module `FileSystem`: sequential files by number, and the VB6 file commands.

use std::vec;

use super::channels::{self, Channel, NUMBERS, OPEN, fail_with};
use super::{
    Directory, File, FileInfo, OpenAccess, OpenMode, OpenShare, SearchOption, SpcInfo, TabInfo,
};
use crate::io::{FileNotFoundException, Path};
use crate::prelude::*;

pub struct FileSystem;

/// The names that `Dir()` has yet to give; `None` before the first search and after the last name.
static LISTING: Guarded<Option<vec::IntoIter<Str>>> = Guarded::new(None);

/// Declares `Input` for each type that takes a field by VB's conversion.
macro_rules! inputs {
    ($($name:ident: $type:ty = $convert:ident;)*) => {$(
        pub fn $name(number: i32, value: &Var<$type>) {
            value.set(channels::value_of(&Channel::numbered(number).read_field().0).$convert());
        }
    )*};
}

impl FileSystem {
    pub fn free_file() -> i32 {
        let free = OPEN.with(|open| NUMBERS.into_iter().find(|number| !open.contains_key(number)));
        free.unwrap_or_else(|| fail_with(channels::TOO_MANY_FILES))
    }

    pub fn file_open(
        number: i32,
        name: &Str,
        mode: OpenMode,
        _: OpenAccess,
        _: OpenShare,
        _record_length: i32,
    ) {
        if !NUMBERS.contains(&number) {
            fail_with(channels::BAD_NUMBER);
        }
        let mut open = OPEN.lock();
        if open.contains_key(&number) {
            fail_with(channels::ALREADY_OPEN);
        }
        open.insert(number, Channel::open(name, mode));
    }

    /// No numbers mean every file.
    pub fn file_close(numbers: &Array<i32>) {
        let is_named =
            |number: &i32| numbers.length() == 0 || numbers.iter().any(|it| it == *number);
        let closed: Vec<_> = OPEN.lock().extract_if(.., |number, _| is_named(number)).collect();
        closed.iter().for_each(|(_, channel)| channel.stream.close());
    }

    pub fn reset() {
        FileSystem::file_close(&Array::new(0));
    }

    pub fn eof(number: i32) -> bool {
        Channel::numbered(number).is_at_end()
    }

    pub fn lof(number: i32) -> i64 {
        Channel::numbered(number).stream.length()
    }

    pub fn print(number: i32, output: &Array<Object>) {
        Channel::numbered(number).print(output);
    }

    pub fn print_line(number: i32, output: &Array<Object>) {
        FileSystem::print(number, output);
        Channel::numbered(number).end_line();
    }

    pub fn write(number: i32, output: &Array<Object>) {
        let channel = Channel::numbered(number);
        channel.write(output);
        channel.put(",");
    }

    pub fn write_line(number: i32, output: &Array<Object>) {
        let channel = Channel::numbered(number);
        channel.write(output);
        channel.end_line();
    }

    pub fn tab() -> TabInfo {
        TabInfo { column: -1 }
    }

    pub fn tab_with_column(column: i16) -> TabInfo {
        TabInfo { column: column.max(1) }
    }

    pub fn spc(count: i16) -> SpcInfo {
        SpcInfo { count: count.max(0) }
    }

    pub fn line_input(number: i32) -> Str {
        Channel::numbered(number).unfinished_reader().read_line()
    }

    pub fn input_string(number: i32, count: i32) -> Str {
        let count = fail::non_negative(count, "CharCount");
        let units = Channel::numbered(number).unfinished_reader().read_units(count);
        if units.len() < count { fail_with(channels::PAST_END) } else { Str::from_utf16(&units) }
    }

    pub fn input(number: i32, value: &Var<Str>) {
        value.set(Channel::numbered(number).read_field().0.as_str().into());
    }

    pub fn input_char(number: i32, value: &Var<Char>) {
        value.set(Str::from(Channel::numbered(number).read_field().0.as_str()).to_char());
    }

    pub fn input_object(number: i32, value: &Var<Object>) {
        let (field, is_quoted) = Channel::numbered(number).read_field();
        value.set(if is_quoted {
            Str::from(field.as_str()).to_object()
        } else {
            channels::value_of(&field)
        });
    }

    inputs! {
        input_bool: bool = to_bool;
        input_u8: u8 = to_u8;
        input_i16: i16 = to_i16;
        input_i32: i32 = to_i32;
        input_i64: i64 = to_i64;
        input_f32: f32 = to_f32;
        input_f64: f64 = to_f64;
        input_decimal: Decimal = to_decimal;
        input_date: Date = to_date;
    }

    pub fn file_len(path: &Str) -> i64 {
        existing(path).length()
    }

    pub fn file_date_time(path: &Str) -> Date {
        existing(path).last_write_time()
    }

    pub fn file_copy(source: &Str, destination: &Str) {
        File::copy(source, destination, true);
    }

    pub fn rename(old_path: &Str, new_path: &Str) {
        if Directory::exists(old_path) {
            Directory::move_directory(old_path, new_path);
        } else {
            File::move_file(old_path, new_path, false);
        }
    }

    pub fn kill(pattern: &Str) {
        let files = files_matching(pattern);
        if files.length() == 0 {
            not_found(&format!("No files found matching '{pattern}'."));
        }
        files.iter().for_each(|file| File::delete(&file));
    }

    pub fn dir_with_pattern(pattern: &Str) -> Str {
        let names =
            Vec::from_iter(files_matching(pattern).iter().map(|it| Path::get_file_name(&it)));
        *LISTING.lock() = Some(names.into_iter());
        FileSystem::dir()
    }

    pub fn dir() -> Str {
        let mut listing = LISTING.lock();
        let Some(names) = listing.as_mut() else {
            let message = s!("'Dir' function must first be called with a 'PathName' argument.");
            throw(ArgumentException::new_with_message(message))
        };
        names.next().unwrap_or_else(|| {
            *listing = None;
            Str::NOTHING
        })
    }

    pub fn mk_dir(path: &Str) {
        if Directory::exists(path) {
            fail_with(channels::ACCESS_ERROR);
        }
        Directory::create_directory(path);
    }

    pub fn rm_dir(path: &Str) {
        Directory::delete(path, false);
    }

    pub fn ch_dir(path: &Str) {
        Directory::set_current_directory(path);
    }

    pub fn cur_dir() -> Str {
        Directory::get_current_directory()
    }
}

fn files_matching(pattern: &Str) -> Array<Str> {
    let path = Path::get_full_path(if pattern.units().is_empty() { s!("*") } else { pattern });
    let folder = Path::get_directory_name(&path);
    if !Directory::exists(&folder) {
        return Array::new(0);
    }
    Directory::get_files(&folder, &Path::get_file_name(&path), SearchOption::TOP_DIRECTORY_ONLY)
}

fn existing(path: &Str) -> Ref<FileInfo> {
    if !File::exists(path) {
        not_found(&format!("File '{path}' not found."));
    }
    FileInfo::new(path)
}

fn not_found(message: &str) -> ! {
    throw(FileNotFoundException::new_with_message(&message.into()))
}
