//! Parses what follows a backslash, and classes in brackets.

use super::parser::{Parsed, Parser};
use super::sets::{CharSet, Member, is_word};
use super::tree::{Anchor, Node};
use crate::regex::RegexOptions;

/// `Regex.Unescape`
pub fn unescape(text: &[u16]) -> Parsed<Vec<u16>> {
    let (mut parser, mut plain) = (Parser::new(text, RegexOptions::NONE, None), Vec::new());
    while parser.at < text.len() {
        plain.push(parser.literal()?);
    }
    Ok(plain)
}

impl Parser<'_> {
    /// Outside a class, after the backslash.
    pub(super) fn escape(&mut self) -> Parsed<Node> {
        if let Some(anchor) = self.anchor() {
            self.at += 1;
            return Ok(Node::Anchor(anchor));
        }
        if let Some(member) = self.named_set()? {
            return Ok(self.set_of(member));
        }
        if let Some(group) = self.backreference()? {
            return Ok(Node::Backreference {
                group,
                ignores_case: self.has(RegexOptions::IGNORE_CASE),
            });
        }
        let unit = self.escaped_unit()?;
        Ok(self.set_of(Member::Range(unit..=unit)))
    }

    fn anchor(&self) -> Option<Anchor> {
        let is_ascii = self.has(RegexOptions::ECMA_SCRIPT);
        Some(match self.peek_at(0)? {
            'A' => Anchor::TextStart,
            'z' => Anchor::TextEnd,
            'Z' => Anchor::LastLineEnd,
            'G' => Anchor::SearchStart,
            letter @ ('b' | 'B') => Anchor::WordBoundary { is_negated: letter == 'B', is_ascii },
            _ => return None,
        })
    }

    /// A shorthand or a Unicode property.
    fn named_set(&mut self) -> Parsed<Option<Member>> {
        let letter = self.peek_at(0).unwrap_or_default();
        if !matches!(letter, 'p' | 'P') {
            return Ok(Member::shorthand(letter, self.has(RegexOptions::ECMA_SCRIPT))
                .inspect(|_| self.at += 1));
        }
        self.at += 1;
        let name = self.eat("{").then(|| self.take_while(|it| it.is_alphanumeric() || it == '-'));
        let Some(name) = name.filter(|_| self.eat("}")) else {
            return self.fail("Incomplete \\p{X} character escape.");
        };
        match Member::property(&name, self.has(RegexOptions::IGNORE_CASE)) {
            Some(member) => Ok(Some(member.negated_if(letter == 'P'))),
            None => self.fail(format!("Unknown property '{name}'.")),
        }
    }

    /// `\1`, `\k<name>` or `\<name>`. From 10 up, a number that names no group is an octal code.
    fn backreference(&mut self) -> Parsed<Option<usize>> {
        let start = self.at;
        let is_announced = self.eat("k");
        if let Some((_, closer)) =
            [("<", ">"), ("'", "'")].into_iter().find(|(opener, _)| self.eat(opener))
        {
            let name = self.name();
            if !name.is_empty() && self.eat(closer) {
                return self.group(&name).map(Some);
            }
        } else if is_announced {
            return self.fail("Malformed \\k<...> named back reference.");
        } else if matches!(self.peek_at(0), Some('1'..='9')) {
            let number = self.take_while(|it| it.is_ascii_digit());
            if number.len() == 1 || self.find_group(&number).is_some() {
                return self.group(&number).map(Some);
            }
        }
        self.at = start;
        Ok(None)
    }

    fn literal(&mut self) -> Parsed<u16> {
        let unit = self.pattern[self.at];
        if self.advance() == Some('\\') { self.escaped_unit() } else { Ok(unit) }
    }

    fn escaped_unit(&mut self) -> Parsed<u16> {
        let Some(letter) = self.advance() else {
            return self.fail("Illegal \\ at end of pattern.");
        };
        let unit = self.pattern[self.at - 1];
        Ok(match letter {
            'a' => 0x07,
            'b' => 0x08,
            't' => 0x09,
            'n' => 0x0A,
            'v' => 0x0B,
            'f' => 0x0C,
            'r' => 0x0D,
            'e' => 0x1B,
            'x' => self.hexadecimal(2)?,
            'u' => self.hexadecimal(4)?,
            'c' => self.control()?,
            '0'..='7' => self.octal(unit - u16::from(b'0')),
            _ if is_word(unit) && !self.has(RegexOptions::ECMA_SCRIPT) => {
                return self.fail(format!("Unrecognized escape sequence \\{letter}."));
            }
            _ => unit,
        })
    }

    fn hexadecimal(&mut self, digits: usize) -> Parsed<u16> {
        let mut value = 0;
        for left in (1..=digits).rev() {
            let digit =
                (self.at + left <= self.pattern.len()).then(|| self.advance()?.to_digit(16));
            let Some(digit) = digit.flatten() else {
                return self.fail("Insufficient or invalid hexadecimal digits.");
            };
            value = value << 4 | digit as u16;
        }
        Ok(value)
    }

    fn octal(&mut self, mut value: u16) -> u16 {
        for _ in 0..2 {
            let Some(digit) = self.peek_at(0).and_then(|it| it.to_digit(8)) else { break };
            self.at += 1;
            value = value << 3 | digit as u16;
        }
        value & 0xFF
    }

    fn control(&mut self) -> Parsed<u16> {
        match self.advance().map(|letter| letter.to_ascii_uppercase()) {
            Some(letter @ '@'..='_') => Ok(letter as u16 - u16::from(b'@')),
            Some(_) => self.fail("Unrecognized control character."),
            None => self.fail("Missing control character."),
        }
    }

    /// After the opening bracket. A closing bracket in first place is a literal.
    pub(super) fn class(&mut self) -> Parsed<CharSet> {
        let ignores_case = self.has(RegexOptions::IGNORE_CASE);
        let mut set = CharSet { is_negated: self.eat("^"), ignores_case, ..CharSet::default() };
        while set.members.is_empty() || !self.eat("]") {
            if self.peek_at(0).is_none() {
                return self.fail("Unterminated [] set.");
            } else if set.subtracted.is_some() {
                return self.fail("A subtraction must be the last element in a character class.");
            } else if !set.members.is_empty() && self.eat("-[") {
                set.subtracted = Some(Box::new(self.class()?));
            } else {
                set.members.push(self.member()?);
            }
        }
        Ok(set)
    }

    fn member(&mut self) -> Parsed<Member> {
        if let Some(member) = self.escaped_set()? {
            return Ok(member);
        }
        let first = self.literal()?;
        if matches!(self.peek_at(1), None | Some(']' | '[')) || !self.eat("-") {
            return Ok(Member::Range(first..=first));
        }
        let letter = self.peek_at(1).unwrap_or_default();
        if self.escaped_set()?.is_some() {
            return self.fail(format!("Cannot include class \\{letter} in character range."));
        }
        let last = self.literal()?;
        if first > last {
            self.fail("[x-y] range in reverse order.")
        } else {
            Ok(Member::Range(first..=last))
        }
    }

    fn escaped_set(&mut self) -> Parsed<Option<Member>> {
        if !self.eat("\\") {
            return Ok(None);
        }
        let member = self.named_set()?;
        self.at -= usize::from(member.is_none());
        Ok(member)
    }
}
