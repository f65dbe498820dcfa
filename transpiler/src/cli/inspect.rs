//! The commands that show what a program's VB does: `desugar` and `explain`.

use super::arguments::Desugar;
use super::output::{self, Writer};
use super::reporter::Reporter;
use super::{Ended, Status};
use crate::desugar::{self, PASSES};
use crate::{inspect, toolchain};

pub fn desugar(arguments: &Desugar, reporter: Reporter) -> Ended {
    let Desugar { list_passes, after, diff, output, force, input } = arguments;
    if *list_passes {
        output::print(pass_list())?;
        return Ok(Status::Success);
    }
    let passes = after.as_deref().and_then(desugar::passes_through).unwrap_or(PASSES);
    let (unseen, shown) = passes.split_at(if after.is_some() { passes.len() - 1 } else { 0 });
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

fn pass_list() -> String {
    let width = PASSES.iter().map(|pass| pass.name.len()).max().unwrap_or_default();
    PASSES.iter().map(|pass| format!("{:width$}  {}\n", pass.name, pass.summary)).collect()
}
