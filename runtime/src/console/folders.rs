//! `Environment.GetFolderPath`.

use std::env;
use std::path::PathBuf;

use super::Environment;
use crate::io::path::text_of;
use crate::prelude::*;

enumeration! {
    pub struct SpecialFolder(i32): "System.Environment+SpecialFolder" {
        DESKTOP = 0 => "Desktop",
        MY_DOCUMENTS = 5 => "MyDocuments",
        PERSONAL = 5 => "Personal",
        MY_MUSIC = 13 => "MyMusic",
        MY_VIDEOS = 14 => "MyVideos",
        DESKTOP_DIRECTORY = 16 => "DesktopDirectory",
        APPLICATION_DATA = 26 => "ApplicationData",
        LOCAL_APPLICATION_DATA = 28 => "LocalApplicationData",
        COMMON_APPLICATION_DATA = 35 => "CommonApplicationData",
        MY_PICTURES = 39 => "MyPictures",
        USER_PROFILE = 40 => "UserProfile",
    }
}

impl Environment {
    /// Empty if there is no such folder.
    pub fn get_folder_path(folder: SpecialFolder) -> Str {
        locate(folder).filter(|path| path.is_dir()).map_or_else(Str::empty, |path| text_of(&path))
    }
}

fn locate(folder: SpecialFolder) -> Option<PathBuf> {
    let in_home = |name| Some(env::home_dir()?.join(name));
    let named_by = |on_windows, elsewhere| {
        env::var_os(if cfg!(windows) { on_windows } else { elsewhere }).map(PathBuf::from)
    };
    match folder {
        SpecialFolder::USER_PROFILE => env::home_dir(),
        SpecialFolder::DESKTOP | SpecialFolder::DESKTOP_DIRECTORY => in_home("Desktop"),
        SpecialFolder::MY_DOCUMENTS => in_home("Documents"),
        SpecialFolder::MY_MUSIC => in_home("Music"),
        SpecialFolder::MY_PICTURES => in_home("Pictures"),
        SpecialFolder::MY_VIDEOS => in_home("Videos"),
        SpecialFolder::APPLICATION_DATA => {
            named_by("APPDATA", "XDG_CONFIG_HOME").or_else(|| in_home(".config"))
        }
        SpecialFolder::LOCAL_APPLICATION_DATA => {
            named_by("LOCALAPPDATA", "XDG_DATA_HOME").or_else(|| in_home(".local/share"))
        }
        SpecialFolder::COMMON_APPLICATION_DATA if cfg!(windows) => {
            env::var_os("ProgramData").map(PathBuf::from)
        }
        SpecialFolder::COMMON_APPLICATION_DATA => Some("/usr/share".into()),
        _ => None,
    }
}
