//! Evaluates the `Condition` attribute: comparisons, `Exists`, `!`, `And`, `Or` and parentheses.

use std::cmp::Ordering;

use super::properties::reference_length;
use super::{Known, Properties, Unknown, both, unescape};
use crate::source::Span;

/// Bounds the recursion; each level of nesting takes a character.
const MAX_CONDITION_BYTES: usize = 2000;

pub fn evaluate(text: &str, span: Span, properties: &Properties) -> Known<bool> {
    let mut parser = Parser { rest: text, span, properties };
    let value = (text.len() <= MAX_CONDITION_BYTES).then(|| parser.disjunction()).flatten();
    let value = value.filter(|_| parser.rest.trim().is_empty());
    value.unwrap_or_else(|| Err(Unknown { span, text: text.to_owned() }))
}

/// Its rules give `None` for syntax that they do not know.
struct Parser<'a> {
    rest: &'a str,
    span: Span,
    properties: &'a Properties,
}

impl Parser<'_> {
    fn disjunction(&mut self) -> Option<Known<bool>> {
        let mut value = self.conjunction()?;
        while self.eat("or") {
            value = not(both(not(value), not(self.conjunction()?)));
        }
        Some(value)
    }

    fn conjunction(&mut self) -> Option<Known<bool>> {
        let mut value = self.factor()?;
        while self.eat("and") {
            value = both(value, self.factor()?);
        }
        Some(value)
    }

    fn factor(&mut self) -> Option<Known<bool>> {
        if self.eat("!") {
            self.factor().map(not)
        } else if self.eat("(") {
            self.disjunction().filter(|_| self.eat(")"))
        } else if self.eat("exists") {
            Some(self.argument()?.map(|path| self.properties.exists(&path)))
        } else if self.eat("hastrailingslash") {
            Some(self.argument()?.map(|path| path.ends_with(['/', '\\'])))
        } else {
            self.comparison()
        }
    }

    fn argument(&mut self) -> Option<Known<String>> {
        self.eat("(").then(|| self.operand())?.filter(|_| self.eat(")"))
    }

    fn comparison(&mut self) -> Option<Known<bool>> {
        let left = self.operand()?;
        let Some(operator) = ["==", "!=", "<=", ">=", "<", ">"].into_iter().find(|it| self.eat(it))
        else {
            return left.map(|word| truth(&word)).transpose();
        };
        let right = self.operand()?;
        left.and_then(|left| Ok(compare(&left, operator, &right?))).transpose()
    }

    fn operand(&mut self) -> Option<Known<String>> {
        let is_quoted = self.eat("'");
        let mut length = 0;
        while let Some(next) = self.rest[length..].chars().next() {
            length += match next {
                '$' if self.rest[length..].starts_with("$(") => {
                    reference_length(&self.rest[length..])?
                }
                '@' => return None,
                '\'' => break,
                _ if is_quoted || next.is_alphanumeric() || next == '.' => next.len_utf8(),
                _ => break,
            };
        }
        let (text, rest) = self.rest.split_at(length);
        self.rest = rest;
        let is_whole = if is_quoted { self.eat("'") } else { length > 0 };
        is_whole.then(|| self.properties.expand(text, self.span).map(|text| unescape(&text)))
    }

    fn eat(&mut self, token: &str) -> bool {
        self.rest = self.rest.trim_start();
        let is_next = self.rest.get(..token.len()).is_some_and(|it| it.eq_ignore_ascii_case(token));
        if is_next {
            self.rest = &self.rest[token.len()..];
        }
        is_next
    }
}

fn not(value: Known<bool>) -> Known<bool> {
    value.map(|value| !value)
}

pub fn truth(word: &str) -> Option<bool> {
    match word.trim().to_lowercase().as_str() {
        "true" | "on" | "yes" => Some(true),
        "false" | "off" | "no" => Some(false),
        _ => None,
    }
}

fn compare(left: &str, operator: &str, right: &str) -> Option<bool> {
    let version = |text: &str| -> Option<Vec<u64>> {
        let mut parts =
            text.split('.').map(|part| part.parse().ok()).collect::<Option<Vec<_>>>()?;
        parts.resize(4, 0);
        Some(parts)
    };
    let order = version(left).zip(version(right)).map(|(left, right)| left.cmp(&right));
    let is_equal = order == Some(Ordering::Equal)
        || left.to_lowercase() == right.to_lowercase()
        || truth(left).is_some_and(|left| Some(left) == truth(right));
    match operator {
        "==" => Some(is_equal),
        "!=" => Some(!is_equal),
        "<=" => order.map(Ordering::is_le),
        ">=" => order.map(Ordering::is_ge),
        "<" => order.map(Ordering::is_lt),
        _ => order.map(Ordering::is_gt),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn value(condition: &str) -> Option<bool> {
        let properties = Properties::new("App.vbproj".as_ref(), false);
        evaluate(condition, Span::default(), &properties).ok()
    }

    #[test]
    fn conditions_follow_msbuild() {
        assert_eq!(value(" '$(Configuration)|$(Platform)' == 'debug|AnyCPU' "), Some(true));
        assert_eq!(value("$(Configuration) != Debug Or !('$(NotSet)' == '')"), Some(false));
        assert_eq!(value("'4.10' > '4.9' and true and !Exists('no such file')"), Some(true));
    }

    #[test]
    fn the_unknown_matters_only_where_it_decides() {
        assert_eq!(value("$(Configuration.StartsWith('D'))"), None);
        assert_eq!(value("'a' == 'b' And $(Configuration.StartsWith('D'))"), Some(false));
        assert_eq!(value("'a' == 'a' Or $(Configuration.StartsWith('D'))"), Some(true));
        assert_eq!(value("'a' = 'a'"), None);
    }
}
