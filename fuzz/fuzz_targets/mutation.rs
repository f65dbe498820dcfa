//! Changes a program by whole words and lines. Changed bytes seldom get past the parser.

use std::ops::Range;

use fastrand::Rng;
use vb2rs::fuzzing::{is_reserved_word, token_ranges};

/// Each word of a group can stand where another does.
const GROUPS: [&str; 6] = [
    "Integer; Long; Byte; ULong; Double; Decimal; String; Char; Date; Boolean; Object; Integer?; \
     Integer(); String(,); List(Of Object); Func(Of Integer); (Long, String); IDisposable",
    "0; 1; 2; -1; 2147483647; 1.5; 1D; \"\"; \"a\"c; #1/1/2000#; True; False; Nothing; Me; {}; \
     {1}; (1, 2); CObj(1); Function() 1",
    "+; -; *; /; \\; ^; &; Mod; <<; <>; <; >; And; Or; Xor; AndAlso; OrElse; Is; Like",
    "Public; Private; Protected; Shared; ReadOnly; Overridable; Overrides; MustOverride; \
     Overloads; Shadows; Partial; Default; WithEvents; Async; Iterator",
    "Dim; Static; Const",
    "ByVal; ByRef; Optional; ParamArray",
];

/// `None` if the text has nothing of the kind that was picked.
pub fn mutate(text: &str, random: &mut Rng) -> Option<String> {
    let (words, lines): (Vec<_>, _) = (token_ranges(text).collect(), lines(text));
    let (place, replacement) = match random.u8(..8) {
        0 => (random.choice(lines)?, ""),
        1 | 2 => {
            let start = random.choice(&lines)?.start;
            (start..start, &text[random.choice(lines)?])
        }
        3..=5 => {
            let names = keeping(words, text, is_name);
            (random.choice(&names)?.clone(), &text[random.choice(names)?])
        }
        _ => {
            let word = random.choice(keeping(words, text, |word| group_of(word).is_some()))?;
            (word.clone(), random.choice(members(group_of(&text[word])?))?)
        }
    };
    Some([&text[..place.start], replacement, &text[place.end..]].concat())
}

fn keeping(mut words: Vec<Range<usize>>, text: &str, test: fn(&str) -> bool) -> Vec<Range<usize>> {
    words.retain(|word| test(&text[word.clone()]));
    words
}

fn members(group: &str) -> Vec<&str> {
    group.split("; ").collect()
}

fn group_of(word: &str) -> Option<&'static str> {
    GROUPS.into_iter().find(|group| members(group).contains(&word))
}

fn is_name(word: &str) -> bool {
    word.starts_with(char::is_alphabetic) && !is_reserved_word(word)
}

fn lines(text: &str) -> Vec<Range<usize>> {
    let mut end = 0;
    let ranges = text.split_inclusive('\n').map(|line| {
        end += line.len();
        end - line.len()..end
    });
    ranges.collect()
}
