//! Labels and jumps. `Exit Do` means the innermost `Do`, so one that means another is a `GoTo`.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Printer;
use super::names::{escape, unused};
use crate::semantics::bound::{OnError, Resume};
use crate::semantics::symbols::LabelId;
use crate::source::Name;

/// Of one method.
#[derive(Default)]
pub struct Jumps {
    names: FxHashMap<Target, String>,
    taken: FxHashSet<Name>,
    /// The blocks that can be left from here, with the word that follows `Exit` for each.
    enclosing: Vec<(LabelId, &'static str)>,
    /// How a `Return` without a value is written here.
    pub leave: &'static str,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Target {
    Label(LabelId),
    Exit(LabelId),
    Continue(LabelId),
}

impl Printer<'_> {
    pub(super) fn label_name(&mut self, target: Target) -> String {
        if let Some(name) = self.jumps.names.get(&target) {
            return name.clone();
        }
        let wanted = match target {
            Target::Label(id) => self.symbols[id].name.as_str(),
            Target::Exit(_) => "after_block",
            Target::Continue(_) => "next_pass",
        };
        let name = unused(wanted, |name| self.jumps.taken.contains(name));
        self.jumps.names.insert(target, escape(&name));
        self.jumps.taken.insert(name.clone());
        escape(&name)
    }

    pub(super) fn jump(&mut self, target: Target) -> String {
        let (verb, label) = match target {
            Target::Label(_) => return format!("GoTo {}", self.label_name(target)),
            Target::Exit(label) => ("Exit", label),
            Target::Continue(label) => ("Continue", label),
        };
        let mut outwards = self.jumps.enclosing.iter().rev();
        let word = outwards.clone().find(|(exit, _)| *exit == label).map(|&(_, word)| word);
        match outwards.find(|&&(_, other)| Some(other) == word) {
            Some(&(exit, word)) if exit == label => format!("{verb} {word}"),
            _ => format!("GoTo {}", self.label_name(target)),
        }
    }

    /// Writes a block that `Exit word` leaves.
    pub(super) fn exitable(
        &mut self,
        exit: LabelId,
        word: &'static str,
        write: impl FnOnce(&mut Self),
    ) {
        self.jumps.enclosing.push((exit, word));
        self.scoped(write);
        self.jumps.enclosing.pop();
        self.label_if_used(Target::Exit(exit));
    }

    pub(super) fn label_if_used(&mut self, target: Target) {
        if let Some(name) = self.jumps.names.remove(&target) {
            self.out.label(&name);
        }
    }

    pub(super) fn on_error(&mut self, mode: OnError) -> String {
        match mode {
            OnError::GoTo(label) => format!("On Error {}", self.jump(Target::Label(label))),
            OnError::ResumeNext => "On Error Resume Next".to_owned(),
            OnError::Disable => "On Error GoTo 0".to_owned(),
            OnError::Reset => "On Error GoTo -1".to_owned(),
        }
    }

    pub(super) fn resume(&mut self, target: Resume) -> String {
        match target {
            Resume::Retry => "Resume".to_owned(),
            Resume::Next => "Resume Next".to_owned(),
            Resume::At(label) => format!("Resume {}", self.label_name(Target::Label(label))),
        }
    }
}
