//! `FileIO.FileSystem`, the class behind `My.Computer.FileSystem`.

use super::{Directory, File, StreamReader, StreamWriter};
use crate::io::{Encoding, FileNotFoundException, Path};
use crate::prelude::*;

pub struct FileIO;

impl FileIO {
    pub fn file_exists(file: &Str) -> bool {
        File::exists(file)
    }

    pub fn directory_exists(directory: &Str) -> bool {
        Directory::exists(directory)
    }

    pub fn create_directory(directory: &Str) {
        Directory::create_directory(directory);
    }

    pub fn delete_file(file: &Str) {
        if !File::exists(file) {
            let message = format!("Could not find file '{}'.", Path::get_full_path(file));
            throw(FileNotFoundException::new_with_message(&message.into()));
        }
        File::delete(file);
    }

    pub fn read_all_text(file: &Str) -> Str {
        File::read_all_text(file)
    }

    pub fn read_all_bytes(file: &Str) -> Array<u8> {
        File::read_all_bytes(file)
    }

    pub fn open_text_file_reader(file: &Str) -> Ref<StreamReader> {
        File::open_text(file)
    }

    /// Unlike those of `File`, these begin a file with a byte order mark.
    pub fn open_text_file_writer(file: &Str, append: bool) -> Ref<StreamWriter> {
        StreamWriter::new_encoded(file, append, &Encoding::utf8())
    }

    pub fn write_all_text(file: &Str, text: &Str, append: bool) {
        let writer = FileIO::open_text_file_writer(file, append);
        writer.write(text);
        writer.close();
    }
}
