//! Colours and the cursor, by ANSI escape sequences. Redirected output gets none of them.

use std::process::{Command, Stdio};

use super::{Console, write_units};
use crate::ops::fault;
use crate::prelude::*;

enumeration! {
    pub struct ConsoleColor(i32): "System.ConsoleColor" {
        BLACK = 0 => "Black",
        DARK_BLUE = 1 => "DarkBlue",
        DARK_GREEN = 2 => "DarkGreen",
        DARK_CYAN = 3 => "DarkCyan",
        DARK_RED = 4 => "DarkRed",
        DARK_MAGENTA = 5 => "DarkMagenta",
        DARK_YELLOW = 6 => "DarkYellow",
        GRAY = 7 => "Gray",
        DARK_GRAY = 8 => "DarkGray",
        BLUE = 9 => "Blue",
        GREEN = 10 => "Green",
        CYAN = 11 => "Cyan",
        RED = 12 => "Red",
        MAGENTA = 13 => "Magenta",
        YELLOW = 14 => "Yellow",
        WHITE = 15 => "White",
    }
}

/// The terminal's own colour, which cannot be asked for.
const UNKNOWN: ConsoleColor = ConsoleColor(-1);

static FOREGROUND: Guarded<ConsoleColor> = Guarded::new(UNKNOWN);
static BACKGROUND: Guarded<ConsoleColor> = Guarded::new(UNKNOWN);
static TITLE: Var<Str> = Var::constant(Str::NOTHING);

impl ConsoleColor {
    /// The ANSI number as a foreground; a background's is ten more.
    fn code(self) -> i32 {
        match self.0 {
            -1 => 39,
            // ANSI has the bits for red and blue the other way round.
            bits @ 0..16 => {
                (if bits < 8 { 30 } else { 90 }) + ((bits & 1) << 2 | bits & 2 | (bits & 4) >> 2)
            }
            _ => fault::argument(
                "The ConsoleColor enum value was not defined on that enum. Please use a defined color from the enum.",
            ),
        }
    }
}

pub(super) fn send(sequence: &str) {
    if !Console::is_output_redirected() {
        write_units(Str::from(sequence).units());
    }
}

/// Asks or sets the terminal's modes, which the standard library has no way to do.
pub(super) fn stty(arguments: &[&str]) -> Option<String> {
    let output = Command::new("stty").args(arguments).stdin(Stdio::inherit()).output().ok()?;
    output.status.success().then(|| String::from_utf8_lossy(&output.stdout).trim().to_owned())
}

/// The rows and the columns.
fn window_size() -> (i32, i32) {
    let measured = || {
        let size = stty(&["size"])?;
        let (rows, columns) = size.split_once(' ')?;
        Some((rows.parse().ok()?, columns.parse().ok()?))
    };
    (!Console::is_input_redirected()).then(measured).flatten().unwrap_or((24, 80))
}

impl Console {
    pub fn foreground_color() -> ConsoleColor {
        *FOREGROUND.lock()
    }

    pub fn set_foreground_color(value: ConsoleColor) {
        send(&format!("\x1B[{}m", value.code()));
        *FOREGROUND.lock() = value;
    }

    pub fn background_color() -> ConsoleColor {
        *BACKGROUND.lock()
    }

    pub fn set_background_color(value: ConsoleColor) {
        send(&format!("\x1B[{}m", value.code() + 10));
        *BACKGROUND.lock() = value;
    }

    pub fn reset_color() {
        Console::set_foreground_color(UNKNOWN);
        Console::set_background_color(UNKNOWN);
    }

    pub fn beep() {
        send("\x07");
    }

    pub fn clear() {
        send("\x1B[H\x1B[2J");
    }

    pub fn set_cursor_position(left: i32, top: i32) {
        let (column, row) =
            (fail::non_negative(left, "left") + 1, fail::non_negative(top, "top") + 1);
        send(&format!("\x1B[{row};{column}H"));
    }

    pub fn get_cursor_position() -> ValueTuple2<i32, i32> {
        let reported = || {
            let reply = super::keys::exchange("\x1B[6n");
            let (row, column) = reply.strip_prefix("\x1B[")?.strip_suffix('R')?.split_once(';')?;
            Some(ValueTuple2::new(column.parse::<i32>().ok()? - 1, row.parse::<i32>().ok()? - 1))
        };
        let is_attached = !Console::is_input_redirected() && !Console::is_output_redirected();
        is_attached.then(reported).flatten().unwrap_or_default()
    }

    pub fn cursor_left() -> i32 {
        Console::get_cursor_position().item1
    }

    pub fn set_cursor_left(value: i32) {
        send(&format!("\x1B[{}G", fail::non_negative(value, "left") + 1));
    }

    pub fn cursor_top() -> i32 {
        Console::get_cursor_position().item2
    }

    pub fn set_cursor_top(value: i32) {
        send(&format!("\x1B[{}d", fail::non_negative(value, "top") + 1));
    }

    pub fn set_cursor_visible(value: bool) {
        send(if value { "\x1B[?25h" } else { "\x1B[?25l" });
    }

    pub fn title() -> Str {
        Str::concat(&[&TITLE.get()])
    }

    pub fn set_title(value: &Str) {
        send(&format!("\x1B]0;{}\x07", value.to_string().replace(char::is_control, "")));
        TITLE.set(value.clone());
    }

    pub fn window_height() -> i32 {
        window_size().0
    }

    /// As on .NET for Linux, a program cannot resize its terminal.
    pub fn set_window_size(_width: i32, _height: i32) {
        throw(PlatformNotSupportedException::new())
    }

    pub fn set_window_height(value: i32) {
        Console::set_window_size(Console::window_width(), value);
    }

    pub fn set_window_width(value: i32) {
        Console::set_window_size(value, Console::window_height());
    }

    pub fn window_width() -> i32 {
        window_size().1
    }
}
