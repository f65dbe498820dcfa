//! `System.IO.File`: whole files, by their paths.

use std::fs;
use std::io::ErrorKind;

use super::file_stream::usual_access;
use super::stream::CHUNK;
use super::{FileAccess, FileMode, FileShare, FileStream, StreamReader, StreamWriter};
use crate::core::deferred;
use crate::io::path::full;
use crate::io::{Encoding, OrThrow, io_failure};
use crate::prelude::*;

pub struct File;

type Lines = Ref<dyn IEnumerable<Str>>;

impl File {
    pub fn exists(path: &Str) -> bool {
        fs::metadata(path.to_string()).is_ok_and(|it| !it.is_dir())
    }

    pub fn delete(path: &Str) {
        let path = full(path, "path");
        match fs::remove_file(&path) {
            Err(error)
                if error.kind() == ErrorKind::NotFound
                    && path.parent().is_some_and(|it| it.is_dir()) => {}
            result => result.or_throw(&path),
        }
    }

    pub fn copy(source: &Str, destination: &Str, overwrites: bool) {
        let (from, to) = (full(source, "sourceFileName"), full(destination, "destFileName"));
        // The locks refuse a copy onto the file itself, before it is emptied.
        let reader = File::open_read(source);
        let mode = if overwrites { FileMode::CREATE } else { FileMode::CREATE_NEW };
        let writer = File::open_with_access(destination, mode, FileAccess::WRITE);
        reader.copy_to(&writer.clone().upcast(), CHUNK as i32);
        writer.close();
        fs::set_permissions(&to, fs::metadata(&from).or_throw(&from).permissions()).or_throw(&to);
    }

    pub fn move_file(source: &Str, destination: &Str, overwrites: bool) {
        let (from, to) = (full(source, "sourceFileName"), full(destination, "destFileName"));
        if !File::exists(source) {
            let message = format!("Could not find file '{}'.", from.display());
            let name = crate::io::path::text_of(&from);
            throw(crate::io::FileNotFoundException::new_with_file_name(
                &message.as_str().into(),
                &name,
            ));
        }
        if !overwrites && to.exists() && from != to {
            io_failure(&format!("The file '{}' already exists.", to.display()));
        }
        match fs::rename(&from, &to) {
            Err(error) if error.kind() == ErrorKind::CrossesDevices => {
                File::copy(source, destination, overwrites);
                File::delete(source);
            }
            result => result.or_throw(&to),
        }
    }

    pub fn create(path: &Str) -> Ref<FileStream> {
        File::open(path, FileMode::CREATE)
    }

    pub fn open(path: &Str, mode: FileMode) -> Ref<FileStream> {
        File::open_with_access(path, mode, usual_access(mode))
    }

    pub fn open_with_access(path: &Str, mode: FileMode, access: FileAccess) -> Ref<FileStream> {
        File::open_shared(path, mode, access, FileShare::NONE)
    }

    pub fn open_shared(
        path: &Str,
        mode: FileMode,
        access: FileAccess,
        share: FileShare,
    ) -> Ref<FileStream> {
        FileStream::new_shared(path, mode, access, share)
    }

    pub fn open_read(path: &Str) -> Ref<FileStream> {
        FileStream::new_with_access(path, FileMode::OPEN, FileAccess::READ)
    }

    pub fn open_write(path: &Str) -> Ref<FileStream> {
        File::open_with_access(path, FileMode::OPEN_OR_CREATE, FileAccess::WRITE)
    }

    pub fn open_text(path: &Str) -> Ref<StreamReader> {
        StreamReader::new(path)
    }

    pub fn create_text(path: &Str) -> Ref<StreamWriter> {
        StreamWriter::new(path)
    }

    pub fn append_text(path: &Str) -> Ref<StreamWriter> {
        StreamWriter::new_appending(path, true)
    }

    pub fn read_all_bytes(path: &Str) -> Array<u8> {
        File::open_read(path).read_up_to(usize::MAX).into()
    }

    pub fn write_all_bytes(path: &Str, bytes: &Array<u8>) {
        if bytes.is_nothing() {
            fail::argument_null("bytes");
        }
        let stream = FileStream::new_with_access(path, FileMode::CREATE, FileAccess::WRITE);
        stream.write_all(bytes);
        stream.close();
    }

    pub fn read_all_text(path: &Str) -> Str {
        File::read_all_text_with_encoding(path, &Ref::NOTHING)
    }

    pub fn read_all_text_with_encoding(path: &Str, encoding: &Ref<Encoding>) -> Str {
        StreamReader::new_encoded(path, encoding).read_to_end()
    }

    pub fn read_all_lines(path: &Str) -> Array<Str> {
        File::read_all_lines_with_encoding(path, &Ref::NOTHING)
    }

    pub fn read_all_lines_with_encoding(path: &Str, encoding: &Ref<Encoding>) -> Array<Str> {
        lines_of(StreamReader::new_encoded(path, encoding)).collect()
    }

    pub fn read_lines(path: &Str) -> Lines {
        File::read_lines_with_encoding(path, &Ref::NOTHING)
    }

    /// A missing file throws now, and not when the lines are first asked for.
    pub fn read_lines_with_encoding(path: &Str, encoding: &Ref<Encoding>) -> Lines {
        let (path, encoding) = (path.clone(), encoding.clone());
        let first = Guarded::new(Some(StreamReader::new_encoded(&path, &encoding)));
        deferred(move || {
            let reader = first.with(Option::take);
            Box::new(lines_of(
                reader.unwrap_or_else(|| StreamReader::new_encoded(&path, &encoding)),
            ))
        })
    }

    pub fn write_all_text(path: &Str, contents: &Str) {
        File::write_all_text_with_encoding(path, contents, &Ref::NOTHING);
    }

    pub fn write_all_text_with_encoding(path: &Str, contents: &Str, encoding: &Ref<Encoding>) {
        write_text(&StreamWriter::new_encoded(path, false, encoding), contents);
    }

    pub fn append_all_text(path: &Str, contents: &Str) {
        File::append_all_text_with_encoding(path, contents, &Ref::NOTHING);
    }

    pub fn append_all_text_with_encoding(path: &Str, contents: &Str, encoding: &Ref<Encoding>) {
        write_text(&StreamWriter::new_encoded(path, true, encoding), contents);
    }

    pub fn write_all_lines(path: &Str, contents: &Lines) {
        File::write_all_lines_with_encoding(path, contents, &Ref::NOTHING);
    }

    pub fn write_all_lines_with_encoding(path: &Str, contents: &Lines, encoding: &Ref<Encoding>) {
        fail::required(contents, "contents");
        write_lines(&StreamWriter::new_encoded(path, false, encoding), contents);
    }

    pub fn append_all_lines(path: &Str, contents: &Lines) {
        File::append_all_lines_with_encoding(path, contents, &Ref::NOTHING);
    }

    pub fn append_all_lines_with_encoding(path: &Str, contents: &Lines, encoding: &Ref<Encoding>) {
        fail::required(contents, "contents");
        write_lines(&StreamWriter::new_encoded(path, true, encoding), contents);
    }
}

fn lines_of(reader: Ref<StreamReader>) -> impl Iterator<Item = Str> + Send {
    std::iter::from_fn(move || Some(reader.read_line()).filter(|line| !line.is_nothing()))
}

fn write_text(writer: &StreamWriter, text: &Str) {
    writer.write(text);
    writer.close();
}

/// The lines before one that throws still reach the file.
fn write_lines(writer: &StreamWriter, lines: &Lines) {
    let outcome =
        crate::control::protect(|| lines.iter().for_each(|line| writer.write_line(&line)));
    writer.close();
    outcome.resume();
}
