//! .NET's exceptions for a late-bound access that fails, in its words.

use super::matching::{Candidate, Conversion, Problem};
use super::resolution::Failure;
use crate::basic::friendly_type_name;
use crate::prelude::*;

#[cold]
pub(super) fn missing_member(message: &str) -> ! {
    throw(MissingMemberException::new_with_message(&message.into()))
}

#[cold]
pub(super) fn no_receiver() -> ! {
    throw(NullReferenceException::new_with_message(s!(
        "Object variable or With block variable not set."
    )))
}

impl Failure {
    #[cold]
    pub(super) fn report(&self, name: &str) -> ! {
        match self {
            Failure::ArgumentCount => missing_member(&format!(
                "Overload resolution failed because no accessible '{name}' accepts this number of arguments."
            )),
            Failure::Mismatch(only) => fail::invalid_cast(&format!(
                "Method invocation failed because '{}' cannot be called with these arguments:{}",
                only.member.declaration,
                indented(&problems(only), 1)
            )),
            Failure::NoneCallable(all) => {
                list(name, "can be called with these arguments", all, problems)
            }
            Failure::AllNarrow(all) => {
                list(name, "can be called without a narrowing conversion", all, |each| {
                    each.narrowings
                        .iter()
                        .map(|conversion| conversion.describe("narrows"))
                        .collect()
                })
            }
            Failure::NoneMostSpecific(all) => {
                list(name, "is most specific for these arguments", all, |_| {
                    vec!["Not most specific.".to_owned()]
                })
            }
        }
    }
}

/// Of the two forms of a member with a ParamArray, only the expanded one is listed.
fn list(
    name: &str,
    verdict: &str,
    candidates: &[Candidate],
    reasons: fn(&Candidate) -> Vec<String>,
) -> ! {
    let members = candidates.chunk_by(|one, next| std::ptr::eq(one.member, next.member));
    let listed: Vec<_> = members.filter_map(<[Candidate]>::last).collect();
    let mut message = format!("Overload resolution failed because no Public '{name}' {verdict}:");
    for candidate in &listed {
        message += &indented(&[format!("'{}':", candidate.member.declaration)], 1);
        message += &indented(&reasons(candidate), 2);
    }
    match listed.len() {
        1 => fail::invalid_cast(&message),
        _ => throw(AmbiguousMatchException::new_with_message(&message.into())),
    }
}

fn indented(lines: &[String], depth: usize) -> String {
    let indent = "    ".repeat(depth);
    lines.iter().flat_map(|line| ["\r\n", &indent, line]).collect()
}

fn problems(candidate: &Candidate) -> Vec<String> {
    let declaration = candidate.member.declaration;
    let describe = |problem: &Problem| match problem {
        Problem::UnknownName(name) => {
            format!("Named argument '{name}' matches no parameter of '{declaration}'.")
        }
        Problem::GivenTwice(param) => {
            format!(
                "Parameter '{}' of '{declaration}' already has a matching argument.",
                param.name
            )
        }
        Problem::NamedParamArray(param) => {
            format!("Named argument '{}' cannot match a ParamArray parameter.", param.name)
        }
        Problem::Missing(param) => {
            format!("Argument not specified for parameter '{}'.", param.name)
        }
        Problem::Mismatch(conversion) => conversion.describe("cannot convert"),
    };
    candidate.problems.iter().map(describe).collect()
}

impl Conversion {
    fn describe(&self, verb: &str) -> String {
        let (from, to) = (friendly_type_name(self.from), friendly_type_name(self.to));
        format!("Argument matching parameter '{}' {verb} from '{from}' to '{to}'.", self.param.name)
    }
}
