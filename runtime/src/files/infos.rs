//! `FileInfo` and `DirectoryInfo`: `File` and `Directory` for one path. They ask the system afresh each time.

use super::{
    Directory, File, FileAccess, FileAttributes, FileMode, FileShare, FileStream, SearchOption,
    StreamReader, StreamWriter,
};
use crate::core::inherit_identity;
use crate::io::path::full;
use crate::io::{OrThrow, Path};
use crate::prelude::*;

#[repr(C)]
pub struct FileSystemInfo {
    base: Header,
    as_written: Var<Str>,
    path: Var<Str>,
    is_folder: bool,
}

class!(FileSystemInfo: Header, "System.IO.FileSystemInfo", overrides [dyn ObjectVirtuals]);

impl ObjectVirtuals for FileSystemInfo {
    fn to_str_impl(&self) -> Str {
        self.as_written.get()
    }

    inherit_identity!();
}

/// Declares members that give their path, and their other arguments, to a Shared function.
macro_rules! with_own_path {
    ($($name:ident($($parameter:ident: $type:ty),*) -> $result:ty = $function:path;)*) => {$(
        pub fn $name(&self, $($parameter: $type),*) -> $result {
            $function(&self.full_name(), $($parameter),*)
        }
    )*};
}

impl FileSystemInfo {
    fn of(path: &Str, is_folder: bool) -> FileSystemInfo {
        let (as_written, path) = (Var::new(path.clone()), Var::new(Path::get_full_path(path)));
        FileSystemInfo { base: Header::default(), as_written, path, is_folder }
    }

    fn moved_to(&self, path: &Str) {
        self.as_written.set(path.clone());
        self.path.set(Path::get_full_path(path));
    }

    pub fn full_name(&self) -> Str {
        self.path.get()
    }

    pub fn name(&self) -> Str {
        let path = Path::trim_ending_directory_separator(&self.full_name());
        Some(Path::get_file_name(&path)).filter(|name| !name.units().is_empty()).unwrap_or(path)
    }

    pub fn exists(&self) -> bool {
        if self.is_folder {
            Directory::exists(&self.full_name())
        } else {
            File::exists(&self.full_name())
        }
    }

    pub fn delete(&self) {
        if self.is_folder {
            Directory::delete(&self.full_name(), false)
        } else {
            File::delete(&self.full_name())
        }
    }

    /// Nothing is cached.
    pub fn refresh(&self) {}

    with_own_path! {
        attributes() -> FileAttributes = File::get_attributes;
        set_attributes(value: FileAttributes) -> () = File::set_attributes;
        set_last_write_time(value: Date) -> () = File::set_last_write_time;
        set_last_write_time_utc(value: Date) -> () = File::set_last_write_time_utc;
        extension() -> Str = Path::get_extension;
        creation_time() -> Date = File::get_creation_time;
        creation_time_utc() -> Date = File::get_creation_time_utc;
        last_access_time() -> Date = File::get_last_access_time;
        last_write_time() -> Date = File::get_last_write_time;
        last_write_time_utc() -> Date = File::get_last_write_time_utc;
    }
}

#[repr(C)]
pub struct FileInfo {
    base: FileSystemInfo,
}

class!(FileInfo: FileSystemInfo, "System.IO.FileInfo");

impl FileInfo {
    pub fn new(path: &Str) -> Ref<FileInfo> {
        Ref::new(FileInfo { base: FileSystemInfo::of(path, false) })
    }

    pub fn length(&self) -> i64 {
        let path = full(&self.full_name(), "path");
        std::fs::metadata(&path).or_throw(&path).len() as i64
    }

    pub fn is_read_only(&self) -> bool {
        std::fs::metadata(full(&self.full_name(), "path"))
            .map_or(true, |it| it.permissions().readonly())
    }

    pub fn set_is_read_only(&self, value: bool) {
        self.set_attributes(if value { FileAttributes::READ_ONLY } else { FileAttributes::NORMAL });
    }

    pub fn copy_to(&self, destination: &Str, overwrites: bool) -> Ref<FileInfo> {
        File::copy(&self.full_name(), destination, overwrites);
        FileInfo::new(destination)
    }

    pub fn move_to(&self, destination: &Str, overwrites: bool) {
        File::move_file(&self.full_name(), destination, overwrites);
        self.moved_to(destination);
    }

    with_own_path! {
        directory() -> Ref<DirectoryInfo> = Directory::get_parent;
        directory_name() -> Str = Path::get_directory_name;
        append_text() -> Ref<StreamWriter> = File::append_text;
        create() -> Ref<FileStream> = File::create;
        create_text() -> Ref<StreamWriter> = File::create_text;
        open(mode: FileMode) -> Ref<FileStream> = File::open;
        open_with_access(mode: FileMode, access: FileAccess) -> Ref<FileStream> = File::open_with_access;
        open_shared(mode: FileMode, access: FileAccess, share: FileShare) -> Ref<FileStream> = File::open_shared;
        open_read() -> Ref<FileStream> = File::open_read;
        open_text() -> Ref<StreamReader> = File::open_text;
        open_write() -> Ref<FileStream> = File::open_write;
    }
}

#[repr(C)]
pub struct DirectoryInfo {
    base: FileSystemInfo,
}

class!(DirectoryInfo: FileSystemInfo, "System.IO.DirectoryInfo");

impl DirectoryInfo {
    pub fn new(path: &Str) -> Ref<DirectoryInfo> {
        Ref::new(DirectoryInfo { base: FileSystemInfo::of(path, true) })
    }

    pub fn parent(&self) -> Ref<DirectoryInfo> {
        Directory::get_parent(&Path::trim_ending_directory_separator(&self.full_name()))
    }

    pub fn root(&self) -> Ref<DirectoryInfo> {
        DirectoryInfo::new(&Path::get_path_root(&self.full_name()))
    }

    pub fn create(&self) {
        Directory::create_directory(&self.full_name());
    }

    pub fn create_subdirectory(&self, path: &Str) -> Ref<DirectoryInfo> {
        Directory::create_directory(&Path::combine(&self.full_name(), path))
    }

    pub fn delete_tree(&self, is_recursive: bool) {
        Directory::delete(&self.full_name(), is_recursive);
    }

    pub fn move_to(&self, destination: &Str) {
        Directory::move_directory(&self.full_name(), destination);
        self.moved_to(destination);
    }

    pub fn get_files(&self, pattern: &Str, depth: SearchOption) -> Array<Ref<FileInfo>> {
        Directory::get_files(&self.full_name(), pattern, depth)
            .iter()
            .map(|it| FileInfo::new(&it))
            .collect()
    }

    pub fn get_directories(&self, pattern: &Str, depth: SearchOption) -> Array<Ref<DirectoryInfo>> {
        let paths = Directory::get_directories(&self.full_name(), pattern, depth);
        paths.iter().map(|path| DirectoryInfo::new(&path)).collect()
    }

    pub fn get_file_system_infos(
        &self,
        pattern: &Str,
        depth: SearchOption,
    ) -> Array<Ref<FileSystemInfo>> {
        let info_of = |path: Str| match Directory::exists(&path) {
            true => DirectoryInfo::new(&path).upcast(),
            false => FileInfo::new(&path).upcast(),
        };
        Directory::get_file_system_entries(&self.full_name(), pattern, depth)
            .iter()
            .map(info_of)
            .collect()
    }

    pub fn enumerate_file_system_infos(
        &self,
        pattern: &Str,
        depth: SearchOption,
    ) -> Ref<dyn IEnumerable<Ref<FileSystemInfo>>> {
        self.get_file_system_infos(pattern, depth).convert()
    }

    pub fn enumerate_files(
        &self,
        pattern: &Str,
        depth: SearchOption,
    ) -> Ref<dyn IEnumerable<Ref<FileInfo>>> {
        self.get_files(pattern, depth).convert()
    }

    pub fn enumerate_directories(
        &self,
        pattern: &Str,
        depth: SearchOption,
    ) -> Ref<dyn IEnumerable<Ref<DirectoryInfo>>> {
        self.get_directories(pattern, depth).convert()
    }
}
