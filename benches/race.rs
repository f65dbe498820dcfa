//! Races release builds of the workloads in this folder against the command in `VB2RS_REFERENCE`.
//!
//! `cargo bench` prints a Markdown table; `cargo bench -- linq` runs only the workloads so named.
//! `docs/performance.md` gives the method.

#[path = "../tests/common/mod.rs"]
mod common;

use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;
use std::{env, fs};

use common::{answer, compare, in_recorded_culture, repository, scratch, text, vb2rs};

const ROUNDS: usize = 5;

/// GNU time, which reports peak memory.
const TIME: &str = "/usr/bin/time";

#[derive(Clone, Copy)]
struct Cost {
    seconds: f64,
    mebibytes: f64,
}

fn main() -> Result<(), String> {
    let reference = env::var("VB2RS_REFERENCE").ok();
    println!("| Workload | vb2rs | Memory | .NET | Memory | Speed-up |\n|---|--:|--:|--:|--:|--:|");
    let mut speedups = Vec::new();
    for workload in workloads() {
        let mut rivals = vec![build_ours(&workload)?];
        rivals.extend(reference.as_deref().map(|it| build_theirs(it, &workload)).transpose()?);
        let expected = fs::read(workload.with_extension("out")).map_err(|it| it.to_string())?;
        let costs = race(&rivals, &text(&expected))?;

        print!("| {} |", name_of(&workload));
        costs
            .iter()
            .for_each(|cost| print!(" {:.3} s | {:.0} MiB |", cost.seconds, cost.mebibytes));
        if let [ours, theirs] = costs[..] {
            speedups.push(theirs.seconds / ours.seconds);
            print!(" {:.2}x |", theirs.seconds / ours.seconds);
        }
        println!();
    }
    if !speedups.is_empty() {
        let mean = speedups.iter().product::<f64>().powf((speedups.len() as f64).recip());
        println!("\nGeometric mean: {mean:.2}x");
    }
    Ok(())
}

fn workloads() -> Vec<PathBuf> {
    let filters: Vec<_> = env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    let entries = fs::read_dir(repository().join("benches")).unwrap().flatten();
    let mut paths: Vec<_> = entries.map(|entry| entry.path()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "vb"));
    paths.retain(|path| filters.is_empty() || filters.iter().any(|it| name_of(path).contains(it)));
    paths.sort();
    paths
}

fn name_of(workload: &Path) -> String {
    workload.file_stem().unwrap().to_string_lossy().into_owned()
}

/// A program and its arguments.
type Rival = Vec<String>;

fn build_ours(workload: &Path) -> Result<Rival, String> {
    let program = scratch("benches").join(name_of(workload));
    answer(vb2rs().args(["build", "--release", "--force", "-o"]).arg(&program).arg(workload))?;
    Ok(vec![program.display().to_string()])
}

/// `REFERENCE build OUT.dll FILE` compiles, and prints the command that runs the result.
fn build_theirs(reference: &str, workload: &Path) -> Result<Rival, String> {
    let mut words = reference.split_whitespace();
    let mut command = Command::new(words.next().ok_or("VB2RS_REFERENCE names no command")?);
    let assembly = scratch("benches").join(name_of(workload) + ".dll");
    let printed = answer(command.args(words).arg("build").arg(assembly).arg(workload))?;
    Ok(printed.split_whitespace().map(String::from).collect())
}

/// Takes turns, so that a busy moment hits both, and keeps each rival's quickest run.
fn race(rivals: &[Rival], expected: &str) -> Result<Vec<Cost>, String> {
    let mut best = vec![Cost { seconds: f64::INFINITY, mebibytes: 0.0 }; rivals.len()];
    for _ in 0..ROUNDS {
        for (rival, best) in rivals.iter().zip(&mut best) {
            let cost = measure(rival, expected)?;
            if cost.seconds < best.seconds {
                *best = cost;
            }
        }
    }
    Ok(best)
}

fn measure(rival: &Rival, expected: &str) -> Result<Cost, String> {
    let report = scratch("benches").join("memory");
    let mut command = Command::new(TIME);
    in_recorded_culture(&mut command).args(["-f", "%M", "-o"]).arg(&report).args(rival);
    let start = Instant::now();
    let printed = answer(&mut command).map_err(|error| format!("{TIME} {rival:?}: {error}"))?;
    let seconds = start.elapsed().as_secs_f64();
    compare(expected, &printed)?;
    let kibibytes: f64 = fs::read_to_string(report).unwrap().trim().parse().unwrap();
    Ok(Cost { seconds, mebibytes: kibibytes / 1024.0 })
}
