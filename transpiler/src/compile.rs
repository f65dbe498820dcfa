//! Takes a loaded program through the phases: analysis, desugaring and emission.
//!
//! A phase runs only if those before it found no error. A panic in any of them comes out as
//! [`Failure::Internal`].

use std::panic::{self, AssertUnwindSafe};

use proc_macro2::TokenStream;

use crate::failure::{self, Failure};
use crate::project::{Compilation, Project};
use crate::report::{Error, Report};
use crate::semantics::{self, bound};
use crate::source::{Code, Diagnostic, Diagnostics, OwnCode, Severity, Sources};
use crate::{desugar, emit, fragment};

/// Enough for the deepest tree that the parser lets through. Untouched pages take no memory.
const STACK_SIZE: usize = 512 << 20;

/// A program as the items of a module, to put inside another crate.
#[derive(Debug)]
pub struct Items {
    pub tokens: TokenStream,
    /// The Cargo features of `vb_runtime` that they need.
    pub features: Vec<String>,
}

/// A result, and the warnings that came with it.
pub type Outcome<T> = Result<(T, Report), Error>;

/// What the phases after analysis work with.
pub(crate) struct Phases<'a> {
    pub sources: &'a Sources,
    pub projects: &'a [Project],
    pub diagnostics: &'a mut Diagnostics,
}

impl Compilation {
    /// Finds everything that translating would report. `Ok` holds the warnings.
    pub fn check(self) -> Result<Report, Error> {
        self.emit(emit::check).map(|((), warnings)| warnings)
    }

    /// The program as simpler VB that behaves the same.
    pub fn desugar(self) -> Outcome<String> {
        self.analyze_then(|mut program, phases| {
            desugar::run_passes(&mut program, desugar::PASSES);
            desugar::print(&program, phases.projects).to_string()
        })
    }

    /// The text of one Rust file with the VB's comments, and a `main` if the program has one.
    pub fn translate(self) -> Outcome<String> {
        self.emit(emit::one_file).map(|(translation, warnings)| (translation.root, warnings))
    }

    /// What a macro expands to: no comments, and a `main` unless the target is a library.
    pub fn translate_to_items(self) -> Outcome<Items> {
        let ((tokens, needs), warnings) = self.emit(emit::tokens)?;
        Ok((Items { tokens, features: needs.features }, warnings))
    }

    pub(crate) fn emit<T>(
        self,
        emitter: impl FnOnce(&bound::Program, &Sources, &mut Diagnostics) -> T,
    ) -> Outcome<T> {
        self.analyze_then(|mut program, phases| {
            desugar::run(&mut program);
            emit::prepare(&mut program);
            emitter(&program, phases.sources, phases.diagnostics)
        })
    }

    /// `finish` gets a program without errors. If it reports one itself, its result is dropped.
    pub(crate) fn analyze_then<T>(
        mut self,
        finish: impl FnOnce(bound::Program, Phases<'_>) -> T,
    ) -> Outcome<T> {
        let outcome =
            on_large_stack(|| panic::catch_unwind(AssertUnwindSafe(|| self.run_phases(finish))));
        let place = failure::take_place_at_hand();
        let product = outcome.map_err(|payload| {
            let details = place.map(|span| failure::describe_place(span, &self.sources));
            Failure::from_panic(&*payload, details.unwrap_or_default())
        })?;

        self.report_lost_references();
        self.diagnostics.put_mistakes_first();
        let report = Report::new(self.sources, self.diagnostics);
        match product {
            _ if report.has_errors() => Err(Error::Rejected(report)),
            Some(product) => Ok((product, report)),
            None => Err(Failure::bug("a phase gave up without saying why").into()),
        }
    }

    fn run_phases<T>(&mut self, finish: impl FnOnce(bound::Program, Phases<'_>) -> T) -> Option<T> {
        let Compilation { sources, projects, diagnostics, .. } = self;
        if diagnostics.has_errors() {
            return None;
        }
        let mut program = semantics::analyze(sources, projects, diagnostics)?;
        fragment::infer_result(&mut program);
        Some(finish(program, Phases { sources, projects, diagnostics }))
    }

    /// A package that could not be loaded is an error only if it may explain a missing name.
    fn report_lost_references(&mut self) {
        let is_missed = self.diagnostics.iter().any(is_missing_name);
        let severity = if is_missed { Severity::Error } else { Severity::Warning };
        if !self.lost_references.is_empty() {
            self.diagnostics.iter_mut().for_each(blame_lost_reference);
        }
        for reference in self.lost_references.drain(..) {
            self.diagnostics.push(Diagnostic { severity, ..reference });
        }
    }
}

pub(crate) fn on_large_stack<T>(work: impl FnOnce() -> T) -> T {
    stacker::grow(STACK_SIZE, work)
}

/// The program may well be right about a name that only a lost reference declares.
fn blame_lost_reference(diagnostic: &mut Diagnostic) {
    if is_missing_name(diagnostic) && matches!(diagnostic.code, Code::Vb(_)) {
        diagnostic.code = Code::Own(OwnCode::UnsupportedProject);
        diagnostic.title += ", unless by a reference that is not supported";
        diagnostic.hint = None;
    }
}

/// An undefined type, an undeclared name, or a member that an extension might have supplied.
fn is_missing_name(diagnostic: &Diagnostic) -> bool {
    matches!(diagnostic.code, Code::Vb(30002 | 30451 | 30456) | Code::Own(OwnCode::UnsupportedType))
}
