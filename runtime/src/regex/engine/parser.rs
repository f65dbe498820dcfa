//! Parses the structure of a pattern: alternatives, quantifiers and groups.
//!
//! A pattern may refer to a group that comes later, so it is parsed twice. The first pass only
//! collects the groups.

use super::Groups;
use super::sets::{CharSet, Member, is_word};
use super::tree::{Anchor, Capturing, Node, Quantifier, Test, UNBOUNDED};
use crate::regex::RegexOptions;

pub struct SyntaxError {
    pub offset: usize,
    /// In .NET's words.
    pub message: String,
}

pub(super) type Parsed<T> = Result<T, SyntaxError>;

pub(super) fn parse(pattern: &[u16], options: RegexOptions) -> Parsed<(Node, Groups)> {
    let mut survey = Parser::new(pattern, options, None);
    survey.whole()?;
    let groups = Groups::new(survey.numbers, survey.names);
    let tree = Parser::new(pattern, options, Some(&groups)).whole()?;
    Ok((tree, groups))
}

pub(super) struct Parser<'a> {
    pub pattern: &'a [u16],
    pub at: usize,
    options: RegexOptions,
    /// `None` in the first pass.
    groups: Option<&'a Groups>,
    unnamed: i32,
    numbers: Vec<i32>,
    names: Vec<String>,
}

impl<'a> Parser<'a> {
    pub fn new(
        pattern: &'a [u16],
        options: RegexOptions,
        groups: Option<&'a Groups>,
    ) -> Parser<'a> {
        Parser {
            pattern,
            at: 0,
            options,
            groups,
            unnamed: 0,
            numbers: Vec::new(),
            names: Vec::new(),
        }
    }

    pub fn has(&self, option: RegexOptions) -> bool {
        self.options.0 & option.0 != 0
    }

    pub fn peek_at(&self, distance: usize) -> Option<char> {
        let unit = *self.pattern.get(self.at + distance)?;
        Some(char::from_u32(unit.into()).unwrap_or(char::REPLACEMENT_CHARACTER))
    }

    pub fn advance(&mut self) -> Option<char> {
        self.peek_at(0).inspect(|_| self.at += 1)
    }

    pub fn eat(&mut self, text: &str) -> bool {
        let is_next =
            text.chars().enumerate().all(|(distance, it)| self.peek_at(distance) == Some(it));
        self.at += if is_next { text.len() } else { 0 };
        is_next
    }

    pub fn take_while(&mut self, is_wanted: impl Fn(char) -> bool) -> String {
        let mut taken = String::new();
        while self.peek_at(0).is_some_and(&is_wanted) {
            taken.extend(self.advance());
        }
        taken
    }

    pub fn name(&mut self) -> String {
        self.take_while(|letter| is_word(letter as u16))
    }

    pub fn fail<T>(&self, message: impl Into<String>) -> Parsed<T> {
        Err(SyntaxError { offset: self.at, message: message.into() })
    }

    /// In the first pass every group exists.
    pub fn find_group(&self, written: &str) -> Option<usize> {
        self.groups.map_or(Some(0), |groups| groups.slot_of(written))
    }

    pub fn group(&self, written: &str) -> Parsed<usize> {
        match self.find_group(written) {
            Some(slot) => Ok(slot),
            None if is_number(written) => {
                self.fail(format!("Reference to undefined group number {written}."))
            }
            None => self.fail(format!("Reference to undefined group name '{written}'.")),
        }
    }

    pub fn set_of(&self, member: Member) -> Node {
        Node::Set(CharSet::of(member, self.has(RegexOptions::IGNORE_CASE)))
    }

    fn whole(&mut self) -> Parsed<Node> {
        let tree = Node::Alternatives(self.alternatives()?);
        if self.eat(")") { self.fail("Too many )'s.") } else { Ok(tree) }
    }

    fn alternatives(&mut self) -> Parsed<Vec<Node>> {
        let mut alternatives = vec![self.sequence()?];
        while self.eat("|") {
            alternatives.push(self.sequence()?);
        }
        Ok(alternatives)
    }

    fn sequence(&mut self) -> Parsed<Node> {
        let mut nodes = Vec::new();
        loop {
            self.reject_quantifier(|symbol| format!("Quantifier '{symbol}' following nothing."))?;
            if matches!(self.peek_at(0), None | Some('|' | ')')) {
                return Ok(Node::Sequence(nodes));
            }
            let Some(mut node) = self.atom()? else { continue };
            if let Some(quantifier) = self.quantifier()? {
                node = Node::Repeat(Box::new(node), quantifier);
                self.reject_quantifier(|symbol| format!("Nested quantifier '{symbol}'."))?;
            }
            nodes.push(node);
        }
    }

    fn skip_comments(&mut self) -> Parsed<()> {
        let skips_spaces = self.has(RegexOptions::IGNORE_PATTERN_WHITESPACE);
        loop {
            self.take_while(|it| skips_spaces && it.is_ascii_whitespace());
            if skips_spaces && self.eat("#") {
                self.take_while(|it| it != '\n');
            } else if self.eat("(?#") {
                self.take_while(|it| it != ')');
                if !self.eat(")") {
                    return self.fail("Unterminated (?#...) comment.");
                }
            } else {
                return Ok(());
            }
        }
    }

    fn reject_quantifier(&mut self, message: impl Fn(char) -> String) -> Parsed<()> {
        self.skip_comments()?;
        let start = self.at;
        if self.quantifier()?.is_none() {
            return Ok(());
        }
        self.at = start;
        let symbol = self.advance().unwrap_or_default();
        self.fail(message(symbol))
    }

    fn quantifier(&mut self) -> Parsed<Option<Quantifier>> {
        self.skip_comments()?;
        let start = self.at;
        let bounds = match self.advance() {
            Some('*') => Some((0, UNBOUNDED)),
            Some('+') => Some((1, UNBOUNDED)),
            Some('?') => Some((0, 1)),
            Some('{') => self.bounds(),
            _ => None,
        };
        let Some((min, max)) = bounds else {
            self.at = start;
            return Ok(None);
        };
        self.skip_comments()?;
        let is_lazy = self.eat("?");
        if min > max {
            return self.fail("Illegal {x,y} with x > y.");
        }
        Ok(Some(Quantifier { min, max, is_lazy }))
    }

    /// A brace that does not open bounds is a literal.
    fn bounds(&mut self) -> Option<(usize, usize)> {
        let number = |parser: &mut Self| parser.take_while(|it| it.is_ascii_digit()).parse().ok();
        let min = number(self)?;
        let max = if self.eat(",") { number(self).unwrap_or(UNBOUNDED) } else { min };
        self.eat("}").then_some((min, max))
    }

    /// `None` for a group that only sets options.
    fn atom(&mut self) -> Parsed<Option<Node>> {
        let unit = self.pattern[self.at];
        let is_multiline = self.has(RegexOptions::MULTILINE);
        Ok(Some(match self.advance() {
            Some('(') => return self.parenthesized(),
            Some('[') => Node::Set(self.class()?),
            Some('\\') => self.escape()?,
            Some('^') => {
                Node::Anchor(if is_multiline { Anchor::LineStart } else { Anchor::TextStart })
            }
            Some('$') => {
                Node::Anchor(if is_multiline { Anchor::LineEnd } else { Anchor::LastLineEnd })
            }
            Some('.') if self.has(RegexOptions::SINGLELINE) => {
                self.set_of(Member::Range(0..=u16::MAX))
            }
            Some('.') => self.set_of(Member::Range(10..=10).negated_if(true)),
            _ => self.set_of(Member::Range(unit..=unit)),
        }))
    }

    fn parenthesized(&mut self) -> Parsed<Option<Node>> {
        if self.peek_at(1) == Some(')') || !self.eat("?") {
            return self.plain_group().map(Some);
        }
        let looks =
            [("=", false, false), ("!", false, true), ("<=", true, false), ("<!", true, true)];
        if let Some((_, is_behind, is_negated)) =
            looks.into_iter().find(|(sign, ..)| self.eat(sign))
        {
            return Ok(Some(Node::Look { body: self.body()?, is_behind, is_negated }));
        }
        let node = if self.eat(">") {
            Node::Atomic(self.body()?)
        } else if self.eat("<") {
            self.named_group('>')?
        } else if self.eat("'") {
            self.named_group('\'')?
        } else if self.eat("(") {
            self.conditional()?
        } else {
            return self.group_with_options();
        };
        Ok(Some(node))
    }

    /// Options set inside a group end with it.
    fn branches(&mut self) -> Parsed<Vec<Node>> {
        let options = self.options;
        let branches = self.alternatives()?;
        self.options = options;
        if self.eat(")") { Ok(branches) } else { self.fail("Not enough )'s.") }
    }

    fn body(&mut self) -> Parsed<Box<Node>> {
        Ok(Box::new(Node::Alternatives(self.branches()?)))
    }

    fn plain_group(&mut self) -> Parsed<Node> {
        if self.has(RegexOptions::EXPLICIT_CAPTURE) {
            return Ok(*self.body()?);
        }
        self.unnamed += 1;
        let into = self.define_group(self.unnamed.to_string());
        Ok(Node::Capture(self.body()?, Capturing { into, balanced: None }))
    }

    fn define_group(&mut self, written: String) -> Option<usize> {
        let slot = self.find_group(&written);
        match written.parse() {
            Ok(number) => self.numbers.push(number),
            Err(_) => self.names.push(written),
        }
        slot
    }

    fn named_group(&mut self, closer: char) -> Parsed<Node> {
        const BAD_NAME: &str = "Invalid group name: Group names must begin with a word character.";
        let name = self.name();
        if name == "0" {
            return self.fail("Capture number cannot be zero.");
        }
        let into = if name.is_empty() { None } else { self.define_group(name) };
        let mut balanced = None;
        if self.eat("-") {
            let other = self.name();
            balanced =
                Some(if other.is_empty() { self.fail(BAD_NAME) } else { self.group(&other) }?);
        }
        match self.peek_at(0) {
            None => self.fail("Unrecognized grouping construct."),
            Some(next) if next != closer || into.or(balanced).is_none() => self.fail(BAD_NAME),
            Some(_) => {
                self.at += 1;
                Ok(Node::Capture(self.body()?, Capturing { into, balanced }))
            }
        }
    }

    /// `(?(name)yes|no)` or `(?(pattern)yes|no)`
    fn conditional(&mut self) -> Parsed<Node> {
        let start = self.at;
        let name = self.name();
        let names_a_group =
            is_number(&name) || (!name.is_empty() && self.find_group(&name).is_some());
        let test = if names_a_group && self.eat(")") {
            Test::HasCaptured(self.group(&name)?)
        } else {
            self.at = start;
            let test = if self.peek_at(0) == Some('?') {
                self.parenthesized()?
            } else {
                Some(*self.body()?)
            };
            Test::Matches(Box::new(test.unwrap_or(Node::Sequence(Vec::new()))))
        };
        let mut branches = self.branches()?.into_iter();
        let [yes, no] =
            [(); 2].map(|()| Box::new(branches.next().unwrap_or(Node::Sequence(Vec::new()))));
        if branches.next().is_some() {
            return self.fail("Too many | in (?()|).");
        }
        Ok(Node::Conditional { test, yes, no })
    }

    /// `(?imnsx-imnsx)` or `(?imnsx-imnsx:...)`, of which `(?:...)` is the empty case.
    fn group_with_options(&mut self) -> Parsed<Option<Node>> {
        let (outer, mut is_on) = (self.options, true);
        loop {
            let option = match self.advance().map(|letter| letter.to_ascii_lowercase()) {
                Some('i') => RegexOptions::IGNORE_CASE,
                Some('m') => RegexOptions::MULTILINE,
                Some('n') => RegexOptions::EXPLICIT_CAPTURE,
                Some('s') => RegexOptions::SINGLELINE,
                Some('x') => RegexOptions::IGNORE_PATTERN_WHITESPACE,
                Some(sign @ ('+' | '-')) => {
                    is_on = sign == '+';
                    continue;
                }
                Some(')') => return Ok(None),
                Some(':') => break,
                _ => return self.fail("Unrecognized grouping construct."),
            };
            self.options = if is_on { self.options | option } else { self.options & !option };
        }
        let body = self.body()?;
        self.options = outer;
        Ok(Some(*body))
    }
}

fn is_number(written: &str) -> bool {
    written.parse::<i32>().is_ok()
}
