//! `Console.ReadKey` and `KeyAvailable`, which read the terminal without waiting for a line.

use std::io::{self, BufRead};
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::Console;
use super::terminal::{send, stty};
use crate::prelude::*;

enumeration! {
    pub struct ConsoleKey(i32): "System.ConsoleKey" {
        NONE = 0 => "None",
        BACKSPACE = 8 => "Backspace",
        TAB = 9 => "Tab",
        ENTER = 13 => "Enter",
        ESCAPE = 27 => "Escape",
        SPACEBAR = 32 => "Spacebar",
        PAGE_UP = 33 => "PageUp",
        PAGE_DOWN = 34 => "PageDown",
        END = 35 => "End",
        HOME = 36 => "Home",
        LEFT_ARROW = 37 => "LeftArrow",
        UP_ARROW = 38 => "UpArrow",
        RIGHT_ARROW = 39 => "RightArrow",
        DOWN_ARROW = 40 => "DownArrow",
        INSERT = 45 => "Insert",
        DELETE = 46 => "Delete",
        D0 = 48 => "D0",
        D1 = 49 => "D1",
        D2 = 50 => "D2",
        D3 = 51 => "D3",
        D4 = 52 => "D4",
        D5 = 53 => "D5",
        D6 = 54 => "D6",
        D7 = 55 => "D7",
        D8 = 56 => "D8",
        D9 = 57 => "D9",
        A = 65 => "A",
        B = 66 => "B",
        C = 67 => "C",
        D = 68 => "D",
        E = 69 => "E",
        F = 70 => "F",
        G = 71 => "G",
        H = 72 => "H",
        I = 73 => "I",
        J = 74 => "J",
        K = 75 => "K",
        L = 76 => "L",
        M = 77 => "M",
        N = 78 => "N",
        O = 79 => "O",
        P = 80 => "P",
        Q = 81 => "Q",
        R = 82 => "R",
        S = 83 => "S",
        T = 84 => "T",
        U = 85 => "U",
        V = 86 => "V",
        W = 87 => "W",
        X = 88 => "X",
        Y = 89 => "Y",
        Z = 90 => "Z",
        NUM_PAD0 = 96 => "NumPad0",
        NUM_PAD1 = 97 => "NumPad1",
        NUM_PAD2 = 98 => "NumPad2",
        NUM_PAD3 = 99 => "NumPad3",
        NUM_PAD4 = 100 => "NumPad4",
        NUM_PAD5 = 101 => "NumPad5",
        NUM_PAD6 = 102 => "NumPad6",
        NUM_PAD7 = 103 => "NumPad7",
        NUM_PAD8 = 104 => "NumPad8",
        NUM_PAD9 = 105 => "NumPad9",
        MULTIPLY = 106 => "Multiply",
        ADD = 107 => "Add",
        SUBTRACT = 109 => "Subtract",
        DIVIDE = 111 => "Divide",
        F1 = 112 => "F1",
        F2 = 113 => "F2",
        F3 = 114 => "F3",
        F4 = 115 => "F4",
        F5 = 116 => "F5",
        F6 = 117 => "F6",
        F7 = 118 => "F7",
        F8 = 119 => "F8",
        F9 = 120 => "F9",
        F10 = 121 => "F10",
        F11 = 122 => "F11",
        F12 = 123 => "F12",
    }
}

enumeration! {
    pub struct ConsoleModifiers(i32): "System.ConsoleModifiers", flags {
        NONE = 0 => "None",
        ALT = 1 => "Alt",
        SHIFT = 2 => "Shift",
        CONTROL = 4 => "Control",
    }
}

#[derive(Clone, Copy, Default, PartialEq)]
pub struct ConsoleKeyInfo {
    key_char: Char,
    key: ConsoleKey,
    modifiers: ConsoleModifiers,
}

opaque_structure!(ConsoleKeyInfo, "System.ConsoleKeyInfo", ConsoleKeyInfoBox);

impl Structure for ConsoleKeyInfo {
    fn equals_impl(&self, obj: &Object) -> bool {
        ConsoleKeyInfo::try_from_object(obj) == Some(*self)
    }

    fn get_hash_code_impl(&self) -> i32 {
        i32::from(self.key_char.0) | self.key.0 << 16 | self.modifiers.0 << 24
    }
}

impl ConsoleKeyInfo {
    pub fn key_char(&self) -> Char {
        self.key_char
    }

    pub fn key(&self) -> ConsoleKey {
        self.key
    }

    pub fn modifiers(&self) -> ConsoleModifiers {
        self.modifiers
    }

    /// The key that sent the start of `input`, and how many bytes it sent.
    fn decode(input: &str) -> (ConsoleKeyInfo, usize) {
        let sent = |(sequence, _): &&(&str, ConsoleKey)| input.starts_with(sequence);
        if let Some(&(sequence, key)) = SEQUENCES.iter().find(sent) {
            return (ConsoleKeyInfo { key, ..ConsoleKeyInfo::default() }, sequence.len());
        }
        let typed = input.chars().next().unwrap_or_default();
        let character = if typed == '\n' { '\r' } else { typed };
        let (key, modifiers) = match character {
            '\x7F' => (ConsoleKey::BACKSPACE, ConsoleModifiers::NONE),
            '\x08' | '\t' | '\r' | '\x1B' | ' ' | '0'..='9' | 'a'..='z' => {
                (ConsoleKey(character.to_ascii_uppercase() as i32), ConsoleModifiers::NONE)
            }
            'A'..='Z' => (ConsoleKey(character as i32), ConsoleModifiers::SHIFT),
            '\x01'..='\x1A' => (ConsoleKey(character as i32 + 64), ConsoleModifiers::CONTROL),
            _ => (ConsoleKey::NONE, ConsoleModifiers::NONE),
        };
        let key_char = Char(character.encode_utf16(&mut [0; 2])[0]);
        (ConsoleKeyInfo { key_char, key, modifiers }, typed.len_utf8())
    }
}

const SEQUENCES: [(&str, ConsoleKey); 10] = [
    ("\x1B[A", ConsoleKey::UP_ARROW),
    ("\x1B[B", ConsoleKey::DOWN_ARROW),
    ("\x1B[C", ConsoleKey::RIGHT_ARROW),
    ("\x1B[D", ConsoleKey::LEFT_ARROW),
    ("\x1B[F", ConsoleKey::END),
    ("\x1B[H", ConsoleKey::HOME),
    ("\x1B[2~", ConsoleKey::INSERT),
    ("\x1B[3~", ConsoleKey::DELETE),
    ("\x1B[5~", ConsoleKey::PAGE_UP),
    ("\x1B[6~", ConsoleKey::PAGE_DOWN),
];

/// What has been typed and looked at, but not yet read as a key.
fn typed_ahead() -> MutexGuard<'static, String> {
    static TYPED: Mutex<String> = Mutex::new(String::new());
    TYPED.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Sends `prompt`, and takes what the terminal has to say once `stty`'s `waiting` is over.
fn read_raw(prompt: &str, waiting: [&str; 4]) -> String {
    let modes = stty(&["-g"]);
    stty(&[&["-icanon", "-echo"][..], &waiting].concat());
    send(prompt);
    super::flush();
    let mut input = io::stdin().lock();
    let bytes = input.fill_buf().unwrap_or_default().to_vec();
    input.consume(bytes.len());
    if let Some(modes) = modes {
        stty(&[&modes]);
    }
    String::from_utf8_lossy(&bytes).into_owned()
}

/// Asks the terminal a question, and waits up to a second for the answer.
pub(super) fn exchange(question: &str) -> String {
    read_raw(question, ["min", "0", "time", "10"])
}

impl Console {
    pub fn key_available() -> bool {
        if Console::is_input_redirected() {
            fail::invalid_operation(
                "Cannot see if a key has been pressed when either application does not have a console \
                 or when console input has been redirected from a file. Try Console.In.Peek.",
            );
        }
        let mut typed = typed_ahead();
        typed.push_str(&read_raw("", ["min", "0", "time", "0"]));
        !typed.is_empty()
    }

    pub fn read_key() -> ConsoleKeyInfo {
        Console::read_key_with_intercept(false)
    }

    pub fn read_key_with_intercept(intercept: bool) -> ConsoleKeyInfo {
        if Console::is_input_redirected() {
            fail::invalid_operation(
                "Cannot read keys when either application does not have a console \
                 or when console input has been redirected. Try Console.Read.",
            );
        }
        let mut typed = typed_ahead();
        if typed.is_empty() {
            *typed = read_raw("", ["min", "1", "time", "0"]);
        }
        let (info, length) = ConsoleKeyInfo::decode(&typed);
        *typed = typed.get(length..).unwrap_or_default().to_owned();
        if !intercept && info.key_char != Char(0) {
            Console::write(info.key_char);
        }
        info
    }
}
