//! Runs every VB program under `tests/cases` and `examples` against what the reference
//! implementation did with it. `docs/testing.md` describes the files.

mod batch;
mod case;
mod comments;
#[path = "../common/mod.rs"]
mod common;
mod generated;
mod generator;
mod lints;
mod reference;
mod transcript;
mod verdicts;

use std::sync::{Arc, OnceLock};

use libtest_mimic::{Arguments, Trial};
use rayon::prelude::*;

use batch::{Compiled, Translation};
use case::{Case, Expectation};

/// The two ways from a program to Rust, which must lead to the same behaviour.
#[derive(Clone, Copy)]
enum Route {
    Direct,
    ThroughDesugaredText,
}

/// A trial that needs rustc. Those that are selected are compiled together before any runs.
struct Run {
    case: Arc<Case>,
    route: Route,
    compiled: OnceLock<Result<Compiled, String>>,
}

impl Run {
    fn new(case: &Arc<Case>, route: Route) -> Arc<Run> {
        Arc::new(Run { case: case.clone(), route, compiled: OnceLock::new() })
    }

    fn compiled(&self) -> Result<&Compiled, String> {
        self.compiled.wait().as_ref().map_err(String::clone)
    }
}

fn main() {
    let arguments = Arguments::from_args();
    let (mut cases, mut unrecorded) = (case::find_all(), generated::cases());
    if let Some(command) = reference::command().filter(|_| !arguments.list) {
        cases.append(&mut unrecorded);
        let is_named =
            |case: &&Arc<Case>| arguments.filter.as_ref().is_none_or(|it| case.name.contains(it));
        cases.par_iter().filter(is_named).for_each(|case| reference::record(&command, case));
    }

    let mut trials: Vec<_> = cases.iter().flat_map(trials_without_rustc).collect();
    let linted = cases.clone();
    trials.push(Trial::test("lints", move || Ok(lints::none_is_set_off(&linted)?)));
    let mut runs = Vec::new();
    let behaviours = cases.iter().flat_map(behaviour_trials);
    for (trial, needed) in behaviours.chain(unrecorded.iter().map(agreement_trial)) {
        runs.extend(needed.into_iter().filter(|_| !arguments.is_filtered_out(&trial)));
        trials.push(trial);
    }
    if !arguments.list {
        compile(&runs);
    }
    libtest_mimic::run(&arguments, trials).exit();
}

fn behaviour_trials(case: &Arc<Case>) -> impl Iterator<Item = (Trial, Vec<Arc<Run>>)> {
    routes(case).into_iter().map(|(kind, route)| {
        let run = Run::new(case, route);
        let needed = vec![run.clone()];
        let verdict = move || Ok(verdicts::behaviour(&run.case, run.compiled()?)?);
        (Trial::test(format!("{}::{kind}", case.name), verdict), needed)
    })
}

fn agreement_trial(case: &Arc<Case>) -> (Trial, Vec<Arc<Run>>) {
    let runs = [Route::Direct, Route::ThroughDesugaredText].map(|route| Run::new(case, route));
    let [direct, desugared] = runs.clone();
    let verdict =
        move || Ok(generated::agreement(&direct.case, direct.compiled()?, desugared.compiled()?)?);
    (Trial::test(format!("{}::agrees", case.name), verdict), runs.into())
}

fn routes(case: &Case) -> Vec<(&'static str, Route)> {
    match case.expectation() {
        Expectation::Transcript if case.is_project() => vec![("run", Route::Direct)],
        Expectation::Transcript => {
            vec![("run", Route::Direct), ("desugared", Route::ThroughDesugaredText)]
        }
        Expectation::Errors(_) | Expectation::MarksOnly | Expectation::Missing => Vec::new(),
    }
}

fn trials_without_rustc(case: &Arc<Case>) -> Vec<Trial> {
    let trial = |kind, verdict: fn(&Case) -> Result<(), String>| {
        let case = case.clone();
        Trial::test(format!("{}::{kind}", case.name), move || Ok(verdict(&case)?))
    };
    let mut trials = Vec::new();
    match case.expectation() {
        Expectation::Transcript if case.marks().is_empty() => {}
        _ => trials.push(trial("messages", verdicts::messages)),
    }
    if matches!(case.expectation(), Expectation::Transcript) && !case.is_project() {
        trials.push(trial("comments", comments::all_are_kept));
    }
    if case.beside("snap").exists() {
        trials.push(trial("snapshot", verdicts::snapshot));
    }
    trials
}

fn compile(runs: &[Arc<Run>]) {
    let translate = |run: &Arc<Run>| match run.route {
        Route::Direct => Translation::of(&run.case),
        Route::ThroughDesugaredText => Translation::of_desugared(&run.case),
    };
    let translations: Vec<_> = runs.par_iter().map(translate).collect();
    for (run, compiled) in runs.iter().zip(batch::compile(translations)) {
        run.compiled.get_or_init(|| compiled);
    }
}
