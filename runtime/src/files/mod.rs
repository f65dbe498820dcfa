//! Streams and the file system. Compiled only with the `files` feature.

mod binary;
mod channels;
mod directory;
mod fields;
mod file;
mod file_async;
mod file_io;
mod file_stream;
mod file_system;
mod infos;
mod memory_stream;
mod metadata;
mod standard_streams;
mod stream;
mod stream_text;

pub use binary::{BinaryReader, BinaryWriter};
pub use channels::{OpenAccess, OpenMode, OpenShare, SpcInfo, TabInfo};
pub use directory::{Directory, SearchOption};
pub use fields::{FieldType, MalformedLineException, TextFieldParser};
pub use file::File;
pub use file_io::FileIO;
pub use file_stream::{FileAccess, FileMode, FileShare, FileStream};
pub use file_system::FileSystem;
pub use infos::{DirectoryInfo, FileInfo, FileSystemInfo};
pub use memory_stream::MemoryStream;
pub use metadata::FileAttributes;
pub use standard_streams::BufferedStream;
pub use stream::{SeekOrigin, Stream, StreamVirtuals};
pub use stream_text::{StreamReader, StreamWriter};
