//! Races release builds of the workloads in this folder against the same under `include_vb!`, and
//! against the command in `VB2RS_REFERENCE`.
//!
//! `cargo bench` prints a Markdown table; `cargo bench -- linq` runs only the workloads so named.
//! `docs/performance.md` gives the method.

#[path = "../tests/common/mod.rs"]
mod common;
mod embedded;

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
    let (reference, workloads) = (env::var("VB2RS_REFERENCE").ok(), workloads());
    let embedded = embedded::build(&workloads)?;
    println!("| Workload | vb2rs | Memory | `include_vb!` | With a thread | .NET | Memory |");
    println!("|---|--:|--:|--:|--:|--:|--:|");
    let mut all_ratios = Vec::new();
    for workload in &workloads {
        let in_crate = embedded.join(name_of(workload)).display().to_string();
        let threaded = vec![in_crate.clone(), embedded::THREADED.to_owned()];
        let mut rivals = vec![build_ours(workload)?, vec![in_crate], threaded];
        rivals.extend(reference.as_deref().map(|it| build_theirs(it, workload)).transpose()?);
        let expected = fs::read(workload.with_extension("out")).map_err(|it| it.to_string())?;
        let costs = race(&rivals, &text(&expected))?;

        let (ours, others) = (costs[0], &costs[1..]);
        let ratios: Vec<_> = others.iter().map(|other| other.seconds / ours.seconds).collect();
        print!("| {} | {:.2} s | {:.0} MiB |", name_of(workload), ours.seconds, ours.mebibytes);
        ratios.iter().for_each(|ratio| print!(" {ratio:.2}x |"));
        costs.get(3).iter().for_each(|theirs| print!(" {:.0} MiB |", theirs.mebibytes));
        println!();
        all_ratios.push(ratios);
    }
    print_means(&all_ratios);
    Ok(())
}

fn print_means(rows: &[Vec<f64>]) {
    print!("| Geometric mean | | |");
    for column in 0..rows.first().map_or(0, Vec::len) {
        let product: f64 = rows.iter().map(|row| row[column]).product();
        print!(" {:.2}x |", product.powf((rows.len() as f64).recip()));
    }
    println!();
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

/// Takes turns, so that a busy moment hits all, and keeps each rival's quickest run.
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
