//! The commands that show what a program's VB does: `desugar` and `explain`.

use super::arguments::{Desugar, Explain, MessageFormat};
use super::output::{self, Writer};
use super::reporter::Reporter;
use super::{Ended, Status, codes};
use crate::desugar::{self, PASSES};
use crate::{inspect, toolchain};

pub fn desugar(arguments: &Desugar, reporter: Reporter) -> Ended {
    let Desugar { list_passes, after, diff, output, force, input } = arguments;
    if *list_passes {
        output::print(pass_list())?;
        return Ok(Status::Success);
    }
    let (unseen, shown) = match PASSES.iter().position(|pass| after.as_deref() == Some(pass.name)) {
        Some(last) => PASSES[..=last].split_at(last),
        None => PASSES.split_at(0),
    };
    let compilation = input.load()?;
    let writer = Writer::new(&compilation.paths(), *force);
    let mut text = reporter.accept(compilation.analyze_then(|mut program, phases| {
        desugar::run_passes(&mut program, unseen);
        if *diff {
            return inspect::diff(&mut program, phases.projects, shown);
        }
        desugar::run_passes(&mut program, shown);
        desugar::print(&program, phases.projects).to_string()
    }))?;
    if output.is_some() {
        text = toolchain::with_checksum("", "'", &text);
    }
    writer.write_or_print(output.as_deref(), &text)?;
    Ok(Status::Success)
}

pub fn explain(Explain { html, force, input }: &Explain, reporter: Reporter) -> Ended {
    if let [path] = &input.paths[..]
        && let Some(code) = path.to_str().filter(|word| is_code(word) && !path.exists())
    {
        return codes::explain(code);
    }
    let compilation = input.load()?;
    let (writer, title) =
        (Writer::new(&compilation.paths(), *force), compilation.name().to_owned());
    let text = reporter.accept(compilation.analyze_then(|program, mut phases| {
        if html.is_some() {
            return inspect::page(program, &title, &mut phases);
        }
        let tables = inspect::explain(program, &mut phases);
        match reporter.format {
            MessageFormat::Json => inspect::as_json(&tables, phases.sources),
            MessageFormat::Human | MessageFormat::Short => {
                inspect::as_text(&tables, phases.sources)
            }
        }
    }))?;
    writer.write_or_print(html.as_deref(), &text)?;
    Ok(Status::Success)
}

/// Letters and then digits, as in `VR0003`.
fn is_code(word: &str) -> bool {
    word.trim_start_matches(|letter: char| letter.is_ascii_alphabetic()).parse::<u32>().is_ok()
}

fn pass_list() -> String {
    let width = PASSES.iter().map(|pass| pass.name.len()).max().unwrap_or_default();
    PASSES.iter().map(|pass| format!("{:width$}  {}\n", pass.name, pass.summary)).collect()
}
