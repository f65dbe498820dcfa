//! The `name = value` options of both macros.

use syn::parse::ParseStream;
use syn::{Ident, LitBool, LitStr, Token};
use vb2rs::{CodePage, CompareMode, LocalsProfile, Settings, Target};

const NAMES: &str = "`strict`, `explicit`, `infer`, `compare`, `locals`, `integer_checks`, \
    `define`, `imports`, `root_namespace`, `release`, `encoding` and `main`";

const COMPARE_MODES: [(&str, CompareMode); 2] =
    [("binary", CompareMode::Binary), ("text", CompareMode::Text)];

const PROFILES: [(&str, LocalsProfile); 4] = [
    ("vb", LocalsProfile::Vb),
    ("ngws", LocalsProfile::Ngws),
    ("csharp", LocalsProfile::Csharp),
    ("java", LocalsProfile::Java),
];

/// Reads options, separated by commas, to the end of the input.
pub(crate) fn parse(input: ParseStream) -> syn::Result<Settings> {
    let mut settings = Settings { target: Some(Target::Library), ..Settings::default() };
    while !input.is_empty() {
        let name: Ident = input.parse()?;
        input.parse::<Token![=]>()?;
        set(&mut settings, &name, input)?;
        if !input.is_empty() {
            input.parse::<Token![,]>()?;
        }
    }
    Ok(settings)
}

fn set(settings: &mut Settings, name: &Ident, input: ParseStream) -> syn::Result<()> {
    let flag = || input.parse().map(|literal: LitBool| literal.value);
    let text = || input.parse().map(|literal: LitStr| literal.value());
    match name.to_string().as_str() {
        "strict" => settings.strict = Some(flag()?),
        "explicit" => settings.explicit = Some(flag()?),
        "infer" => settings.infer = Some(flag()?),
        "compare" => settings.compare = Some(one_of(input, &COMPARE_MODES)?),
        "locals" => settings.locals = Some(one_of(input, &PROFILES)?),
        "integer_checks" => settings.integer_checks = Some(flag()?),
        "define" => settings.defines.push(text()?),
        "imports" => settings.imports.push(text()?),
        "root_namespace" => settings.root_namespace = Some(text()?),
        "release" => settings.release = flag()?,
        "encoding" => settings.code_page = code_page(input)?,
        "main" => {
            settings.target = Some(if flag()? { Target::Executable } else { Target::Library })
        }
        _ => return Err(syn::Error::new(name.span(), format!("the options are {NAMES}"))),
    }
    Ok(())
}

fn one_of<T: Copy>(input: ParseStream, choices: &[(&str, T)]) -> syn::Result<T> {
    let literal: LitStr = input.parse()?;
    let chosen = choices.iter().find(|(name, _)| name.eq_ignore_ascii_case(&literal.value()));
    chosen.map(|&(_, choice)| choice).ok_or_else(|| {
        let names: Vec<String> = choices.iter().map(|(name, _)| format!("{name:?}")).collect();
        syn::Error::new(literal.span(), format!("expected one of {}", names.join(", ")))
    })
}

fn code_page(input: ParseStream) -> syn::Result<CodePage> {
    let literal: LitStr = input.parse()?;
    literal.value().parse().map_err(|reason| syn::Error::new(literal.span(), reason))
}
