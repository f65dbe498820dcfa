//! Lays out the runtime's declaring macros, whose bodies prettyplease would leave as raw tokens.

use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};
use syn::MacroDelimiter;

const WIDTH: usize = 96;
const INDENT: &str = "    ";

/// The lines of a macro item: a block if it has braces, else a list of clauses.
pub(super) fn lay_out(invocation: &syn::Macro) -> Vec<String> {
    let name = inline(&trees(quote::ToTokens::to_token_stream(&invocation.path)));
    let tokens = trees(invocation.tokens.clone());
    if matches!(invocation.delimiter, MacroDelimiter::Brace(_)) {
        return enclosed(format!("{name}! {{"), block(&tokens), "}");
    }
    let line = format!("{name}!({});", inline(&tokens));
    if line.len() <= WIDTH && leading_attribute(&tokens).is_none() {
        return vec![line];
    }
    enclosed(format!("{name}!("), clauses(&tokens).flat_map(clause_lines).collect(), ");")
}

fn trees(tokens: TokenStream) -> Vec<TokenTree> {
    tokens.into_iter().collect()
}

fn enclosed(opening: String, lines: Vec<String>, closing: &str) -> Vec<String> {
    let indented = lines.into_iter().map(|line| format!("{INDENT}{line}"));
    std::iter::once(opening).chain(indented).chain([closing.to_owned()]).collect()
}

/// One clause a line, and those of a group in braces likewise.
fn block(tokens: &[TokenTree]) -> Vec<String> {
    match tokens.split_last() {
        Some((TokenTree::Group(body), head)) if body.delimiter() == Delimiter::Brace => {
            let mut lines = clause_lines(head);
            let opening = lines.pop().unwrap_or_default() + " {";
            lines.extend(enclosed(opening, block(&trees(body.stream())), "}"));
            lines
        }
        _ => clauses(tokens).flat_map(clause_lines).collect(),
    }
}

/// Splits after each comma that is not between angle brackets.
fn clauses(tokens: &[TokenTree]) -> impl Iterator<Item = &[TokenTree]> {
    let (mut depth, mut in_arrow) = (0, false);
    tokens.split_inclusive(move |token| {
        let sign = sign(token);
        match sign {
            Some('<') => depth += 1,
            Some('>') if !in_arrow => depth -= 1,
            _ => {}
        }
        in_arrow = matches!(sign, Some('-' | '='));
        depth == 0 && sign == Some(',')
    })
}

fn clause_lines(mut tokens: &[TokenTree]) -> Vec<String> {
    let mut lines = Vec::new();
    while let Some(attribute) = leading_attribute(tokens) {
        lines.push(attribute);
        tokens = &tokens[2..];
    }
    match inline(tokens) {
        line if 2 * INDENT.len() + line.len() > WIDTH => {
            lines.extend(unfolded(tokens).unwrap_or(vec![line]))
        }
        line => lines.extend((!line.is_empty()).then_some(line)),
    }
    lines
}

/// A clause that ends with a list, with a line for each item.
fn unfolded(tokens: &[TokenTree]) -> Option<Vec<String>> {
    let is_list = |token: &TokenTree| matches!(token, TokenTree::Group(it) if it.delimiter() != Delimiter::Parenthesis);
    let (head, rest) = tokens.split_at(tokens.iter().rposition(is_list)?);
    let [TokenTree::Group(list), end @ ..] = rest else { return None };
    let (open, close) = if list.delimiter() == Delimiter::Brace { ('{', '}') } else { ('[', ']') };
    let items = clauses(&trees(list.stream())).map(inline).collect();
    Some(enclosed(format!("{} {open}", inline(head)), items, &format!("{close}{}", inline(end))))
}

fn leading_attribute(tokens: &[TokenTree]) -> Option<String> {
    let [pound, TokenTree::Group(content), ..] = tokens else { return None };
    sign(pound).filter(|&sign| sign == '#')?;
    let content = trees(content.stream());
    let text = match content.as_slice() {
        [_doc, _equals, text] => syn::parse2::<syn::LitStr>(text.clone().into()).ok(),
        _ => None,
    };
    Some(
        text.map_or_else(
            || format!("#[{}]", inline(&content)),
            |text| format!("///{}", text.value()),
        ),
    )
}

fn sign(token: &TokenTree) -> Option<char> {
    if let TokenTree::Punct(punct) = token { Some(punct.as_char()) } else { None }
}

fn inline(tokens: &[TokenTree]) -> String {
    let mut line = String::new();
    for (index, token) in tokens.iter().enumerate() {
        if index > 0 && wants_space(&line, &tokens[index - 1], token) {
            line.push(' ');
        }
        line += &match token {
            TokenTree::Group(group) => {
                delimited(group.delimiter(), &inline(&trees(group.stream())))
            }
            _ => token.to_string(),
        };
    }
    line
}

fn delimited(delimiter: Delimiter, content: &str) -> String {
    match delimiter {
        Delimiter::Parenthesis => format!("({content})"),
        Delimiter::Bracket => format!("[{content}]"),
        Delimiter::Brace if content.is_empty() => "{}".to_owned(),
        Delimiter::Brace => format!("{{ {content} }}"),
        Delimiter::None => content.to_owned(),
    }
}

fn wants_space(line: &str, previous: &TokenTree, next: &TokenTree) -> bool {
    let is_joint = matches!(previous, TokenTree::Punct(punct) if punct.spacing() == Spacing::Joint);
    let binds_next =
        is_joint || line.ends_with("::") || matches!(sign(previous), Some('<' | '&' | '-'));
    let binds_previous = match next {
        TokenTree::Group(group) => group.delimiter() == Delimiter::Parenthesis,
        _ => matches!(sign(next), Some(',' | ':' | '<' | '>')),
    };
    !binds_next && !binds_previous
}
