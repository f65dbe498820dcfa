//! `vb2rs explain CODE`: what each `VR` code means, and what to do about it.

use super::{Ended, Status, output};
use crate::failure::Failure;

/// A section for each code, headed `## VR0001: title`.
const DESCRIPTIONS: &str = include_str!("codes.md");

pub fn explain(code: &str) -> Ended {
    let code = code.to_ascii_uppercase();
    let number = code.trim_start_matches("VR").parse::<u32>().ok();
    let Some(description) = number.and_then(description_of) else {
        let advice = if code.starts_with("BC") {
            "it is the VB compiler's own number, which Microsoft's documentation describes"
        } else {
            "codes look like VR0001"
        };
        return Err(Failure::new(format!("there is no description of `{code}`; {advice}")).into());
    };
    output::print(format!("{}\n", description.trim_end()))?;
    Ok(Status::Success)
}

fn description_of(number: u32) -> Option<&'static str> {
    let heading = format!("VR{number:04}:");
    DESCRIPTIONS.split("## ").find(|section| section.starts_with(&heading))
}

#[cfg(test)]
mod tests {
    use super::description_of;

    #[test]
    fn every_code_is_described() {
        let source = include_str!("../source/diagnostic.rs");
        let variants =
            source.split("pub enum OwnCode {").nth(1).unwrap().split('}').next().unwrap();
        let numbers = variants.lines().filter_map(|line| line.split_once(" = "));
        let numbers: Vec<u32> =
            numbers.map(|(_, it)| it.trim_end_matches(',').parse().unwrap()).collect();
        assert!(!numbers.is_empty());
        for number in numbers {
            assert!(description_of(number).is_some(), "codes.md lacks VR{number:04}");
        }
    }
}
