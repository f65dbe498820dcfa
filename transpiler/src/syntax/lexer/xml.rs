//! Finds the end of XML, which is not translated and so needs no tree.

use super::Lexer;
use super::characters::is_identifier_part;

impl Lexer<'_> {
    /// Skips the XML literal that starts at `start`. Returns its end, if it has one.
    pub fn skip_xml_literal(&mut self, start: u32) -> Option<u32> {
        self.rewind(start);
        let is_document = self.rest().starts_with("<?xml ");
        if is_document {
            self.skip_document()?;
        } else {
            self.skip_node()?;
        }
        Some(self.offset as u32)
    }

    /// Skips the `<name>` of `a.<name>` or of an import, which starts at `start`.
    pub fn skip_xml_tag(&mut self, start: u32) -> Option<u32> {
        self.rewind(start);
        self.skip_tag()?;
        Some(self.offset as u32)
    }

    /// Skips a name such as `prefix:some-name`, which starts at `start`.
    pub fn skip_xml_name(&mut self, start: u32) -> u32 {
        self.rewind(start);
        self.eat_while(|next| is_identifier_part(next) || matches!(next, ':' | '-' | '[' | ']'));
        self.offset as u32
    }

    fn rewind(&mut self, offset: u32) {
        self.offset = offset as usize;
        self.is_at_line_start = false;
        self.trivia.retain(|&(start, _)| start < offset);
    }

    /// The root, with the comments and instructions around it.
    fn skip_document(&mut self) -> Option<()> {
        while self.skip_miscellany().is_some() {}
        self.eat_while(char::is_whitespace);
        self.skip_node()?;
        while self.skip_miscellany().is_some() {}
        Some(())
    }

    fn skip_miscellany(&mut self) -> Option<()> {
        self.attempt(|lexer| {
            lexer.eat_while(char::is_whitespace);
            let rest = lexer.rest();
            (rest.starts_with("<!--") || rest.starts_with("<?")).then(|| lexer.skip_node())?
        })
    }

    fn skip_node(&mut self) -> Option<()> {
        let mut open_elements = 0;
        loop {
            match self.rest().as_bytes() {
                [b'<', b'!', b'-', b'-', ..] => self.skip_past("-->")?,
                [b'<', b'!', b'[', ..] => self.skip_past("]]>")?,
                [b'<', b'?', ..] => self.skip_past("?>")?,
                [b'<', b'%', ..] => self.skip_embedded()?,
                [b'<', b'/', ..] => {
                    self.skip_past(">")?;
                    open_elements -= 1;
                }
                [b'<', ..] => open_elements += i32::from(!self.skip_tag()?.ends_with("/>")),
                _ => return None,
            }
            if open_elements <= 0 {
                return Some(());
            }
            self.offset += self.rest().find('<')?;
        }
    }

    fn skip_tag(&mut self) -> Option<&str> {
        let start = self.offset;
        self.advance();
        loop {
            self.offset += self.rest().find(['<', '>', '"', '\''])?;
            if self.rest().starts_with("<%") {
                self.skip_embedded()?;
                continue;
            }
            match self.advance() {
                '>' => return Some(&self.text[start..self.offset]),
                '"' => self.skip_past("\"")?,
                '\'' => self.skip_past("'")?,
                _ => return None,
            }
        }
    }

    /// `<%= expression %>`, which may hold more XML with more expressions.
    fn skip_embedded(&mut self) -> Option<()> {
        let mut depth = 0;
        loop {
            let percent = self.offset + self.rest().find('%')?;
            self.offset = percent + 1;
            if self.text[..percent].ends_with('<') {
                depth += 1;
            } else if self.eat('>') {
                depth -= 1;
            }
            if depth == 0 {
                return Some(());
            }
        }
    }

    fn skip_past(&mut self, end: &str) -> Option<()> {
        self.offset += self.rest().find(end)? + end.len();
        Some(())
    }
}
