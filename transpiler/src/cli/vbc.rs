//! Rewrites vbc's spellings, such as `/optionstrict+` and `@file.rsp`, as our own flags.

use std::ffi::OsString;
use std::path::Path;

use crate::failure::Failure;
use crate::project::read_text;
use crate::source::CodePage;

/// A response file that names itself stops here.
const MAX_RESPONSE_DEPTH: usize = 8;

/// Flags that concern only .NET assemblies, or vbc's own chatter.
const WITHOUT_EFFECT: [&str; 20] = [
    "debug",
    "deterministic",
    "doc",
    "errorreport",
    "filealign",
    "highentropyva",
    "langversion",
    "libpath",
    "noconfig",
    "nologo",
    "nostdlib",
    "nowarn",
    "optimize",
    "platform",
    "quiet",
    "sdkpath",
    "utf8output",
    "vbruntime",
    "verbose",
    "warnaserror",
];

/// Leaves alone the program's name and whatever follows `--`.
pub fn rewrite(mut words: impl Iterator<Item = OsString>) -> Result<Vec<OsString>, Failure> {
    let mut rewritten = Vec::from_iter(words.next());
    for word in words.by_ref() {
        if word == "--" {
            rewritten.push(word);
            break;
        }
        rewrite_word(word, 0, &mut rewritten)?;
    }
    rewritten.extend(words);
    Ok(rewritten)
}

fn rewrite_word(
    word: OsString,
    depth: usize,
    rewritten: &mut Vec<OsString>,
) -> Result<(), Failure> {
    // On Unix, `/main:x` could be a file.
    let text = word.to_str().filter(|text| !Path::new(text).exists()).unwrap_or_default();
    if let Some(file) = text.strip_prefix('@') {
        if depth == MAX_RESPONSE_DEPTH {
            return Err(Failure::new(format!("the response file `{file}` includes itself")));
        }
        let listed = read_text(Path::new(file), CodePage::default())?;
        let mut words = listed.lines().flat_map(split_response_line);
        return words.try_for_each(|word| rewrite_word(word.into(), depth + 1, rewritten));
    }
    match text.strip_prefix(['/', '-']).map(own_spelling).transpose()?.flatten() {
        // `/out:` names an executable, which only `build` makes.
        Some(words) if is_output(&words) && rewritten.get(1).is_none_or(|verb| verb != "build") => {
        }
        Some(words) => rewritten.extend(words.into_iter().map(OsString::from)),
        None => rewritten.push(word),
    }
    Ok(())
}

fn is_output(words: &[String]) -> bool {
    words.iter().any(|word| word.starts_with("--output="))
}

/// `None` if `flag` is none of vbc's.
fn own_spelling(flag: &str) -> Result<Option<Vec<String>>, Failure> {
    let (name, value) = flag.split_once(':').unwrap_or((flag, ""));
    let is_on = !name.ends_with('-') && !value.eq_ignore_ascii_case("custom");
    let switch = |is_on| if is_on { "on" } else { "off" };
    let name = name.trim_end_matches(['+', '-']).to_ascii_lowercase();
    let word = match name.as_str() {
        "optionexplicit" => format!("--option-explicit={}", switch(is_on)),
        "optionstrict" => format!("--option-strict={}", switch(is_on)),
        "optioninfer" => format!("--option-infer={}", switch(is_on)),
        "removeintchecks" => format!("--integer-checks={}", switch(!is_on)),
        _ if WITHOUT_EFFECT.contains(&name.as_str()) => return Ok(Some(Vec::new())),
        _ if !flag.contains(':') => return Ok(None),
        "optioncompare" => format!("--option-compare={value}"),
        "define" | "d" => format!("--define={}", value.replace("\\\"", "\"")),
        "imports" => format!("--imports={value}"),
        "rootnamespace" => format!("--root-namespace={value}"),
        "main" | "m" => format!("--main={value}"),
        "target" | "t" => format!("--target={}", value.to_ascii_lowercase()),
        "codepage" => format!("--encoding={value}"),
        "out" => format!("--output={value}"),
        "recurse" => in_every_folder(value),
        "reference" | "r" => return check_references(value).map(|()| Some(Vec::new())),
        _ => return Ok(None),
    };
    Ok(Some(vec![word]))
}

/// `src\*.vb` becomes `src\**/*.vb`.
fn in_every_folder(pattern: &str) -> String {
    let (folder, name) = pattern.split_at(pattern.rfind(['/', '\\']).map_or(0, |slash| slash + 1));
    format!("{folder}**/{name}")
}

/// The assemblies of .NET itself need no reference.
fn check_references(list: &str) -> Result<(), Failure> {
    let is_foreign = |assembly: &&str| {
        let name = assembly.rsplit(['/', '\\']).next().unwrap_or_default().to_ascii_lowercase();
        let own = ["system.", "mscorlib.", "netstandard.", "microsoft.visualbasic."];
        !own.iter().any(|prefix| name.starts_with(prefix))
    };
    list.split(',').find(is_foreign).map_or(Ok(()), |assembly| {
        Err(Failure::new(format!(
            "cannot use the assembly `{assembly}`; give its VB sources instead"
        )))
    })
}

/// Quotes keep spaces in a word, `\"` is a quote itself, and `#` starts a comment.
fn split_response_line(line: &str) -> Vec<String> {
    let (mut words, mut word, mut is_quoted) = (Vec::new(), String::new(), false);
    let mut characters = line.chars().peekable();
    while let Some(character) = characters.next() {
        match character {
            '#' if !is_quoted && word.is_empty() => break,
            '\\' if characters.peek() == Some(&'"') => word.extend(characters.next()),
            '"' => is_quoted = !is_quoted,
            ' ' | '\t' if !is_quoted => words.push(std::mem::take(&mut word)),
            _ => word.push(character),
        }
    }
    words.into_iter().chain([word]).filter(|word| !word.is_empty()).collect()
}

#[cfg(test)]
mod tests {
    use super::{rewrite, split_response_line};

    fn rewritten(line: &str) -> String {
        let words = rewrite(line.split(' ').map(Into::into)).unwrap();
        words.join(" ".as_ref()).into_string().unwrap()
    }

    #[test]
    fn flags_of_vbc_become_ours_up_to_the_programs_arguments() {
        assert_eq!(
            rewritten(
                "vb2rs run /OptionStrict+ -optioninfer- /nologo /out:a.exe /d:A=1,B a.vb -- /d:C"
            ),
            "vb2rs run --option-strict=on --option-infer=off --define=A=1,B a.vb -- /d:C"
        );
    }

    #[test]
    fn paths_and_our_own_flags_are_left_alone() {
        let line = "vb2rs build /main/a.vb /out -o x --main A --define=d:1 -";
        assert_eq!(rewritten(line), line);
    }

    #[test]
    fn a_response_file_has_quotes_and_comments() {
        let words = split_response_line(r#"  "my file.vb" /define:A=\"x\" C#.vb # note"#);
        assert_eq!(words, ["my file.vb", r#"/define:A="x""#, "C#.vb"]);
    }
}
