//! Turns the XML of a documentation comment into Markdown, line for line.

/// The lines of rustdoc for the lines of a `'''` comment.
pub(super) fn to_markdown(lines: &[&str]) -> Vec<String> {
    let mut writer = Writer::default();
    let xml = lines.join("\n");
    let mut rest = xml.as_str();
    while let Some((text, tag, after)) = split_at_tag(rest) {
        writer.text(text);
        writer.tag(tag);
        rest = after;
    }
    writer.text(rest);
    writer.finish()
}

fn split_at_tag(xml: &str) -> Option<(&str, &str, &str)> {
    let opens_tag = |&(at, _): &(usize, &str)| {
        xml[at + 1..].starts_with(|c: char| c == '/' || c.is_alphabetic())
    };
    let (start, _) = xml.match_indices('<').find(opens_tag)?;
    let (tag, after) = xml[start + 1..].split_once('>')?;
    Some((&xml[..start], tag, after))
}

#[derive(Default)]
struct Writer {
    markdown: String,
    /// Within an item of a list, whose lines are joined.
    in_item: bool,
}

impl Writer {
    fn text(&mut self, text: &str) {
        let text = text
            .replace("&lt;", "<")
            .replace("&gt;", ">")
            .replace("&quot;", "\"")
            .replace("&amp;", "&");
        // A fence of the user's would start a Rust test.
        let text = text.replace("```", "'''").replace("~~~", "'''");
        match self.in_item {
            true => self.markdown += &text.replace('\n', " "),
            false => self.markdown += &text,
        }
    }

    fn tag(&mut self, tag: &str) {
        let name = tag.trim_end_matches('/').split_whitespace().next().unwrap_or_default();
        let value = tag.split(['"', '\'']).nth(1).unwrap_or_default();
        self.in_item = match name {
            "param" | "typeparam" | "exception" => true,
            "/param" | "/typeparam" | "/exception" => false,
            _ => self.in_item,
        };
        self.markdown += &match name {
            "param" | "typeparam" => format!("\n\n* `{value}`: "),
            "exception" => format!("\n\n* Throws `{value}`: "),
            "returns" => "\n\nReturns: ".to_owned(),
            "remarks" | "example" | "value" | "para" | "/para" | "item" => "\n\n".to_owned(),
            "see" | "seealso" | "paramref" | "typeparamref" => format!("`{value}`"),
            "c" | "/c" => "`".to_owned(),
            "code" => "\n```text\n".to_owned(),
            "/code" => "\n```\n".to_owned(),
            _ => String::new(),
        };
    }

    /// Indentation would make a line code, so it goes.
    fn finish(self) -> Vec<String> {
        let mut lines: Vec<String> = Vec::new();
        for line in self.markdown.lines() {
            let line = line.split_whitespace().collect::<Vec<_>>().join(" ");
            let continues_list = line.starts_with("* ")
                && lines.iter().rev().nth(1).is_some_and(|item| item.starts_with("* "));
            if continues_list && lines.last().is_some_and(String::is_empty) {
                lines.pop();
            }
            if !line.is_empty() || lines.last().is_some_and(|last| !last.is_empty()) {
                lines.push(line);
            }
        }
        lines.pop_if(|last| last.is_empty());
        lines
    }
}

#[cfg(test)]
mod tests {
    use super::to_markdown;

    #[test]
    fn sections_become_paragraphs_and_parameters_a_list() {
        let xml = [
            " <summary>",
            "     Adds <paramref name=\"a\"/> if a &lt; 3.",
            " </summary>",
            " <param name=\"a\">The first,",
            " of two.</param>",
            " <param name=\"b\">The other.</param>",
            " <returns>The <c>sum</c>.</returns>",
        ];
        let markdown = [
            "Adds `a` if a < 3.",
            "",
            "* `a`: The first, of two.",
            "* `b`: The other.",
            "",
            "Returns: The `sum`.",
        ];
        assert_eq!(to_markdown(&xml), markdown);
    }
}
