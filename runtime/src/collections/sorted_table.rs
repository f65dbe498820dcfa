//! The storage of the sorted collections: entries in order, in runs short enough to shift quickly.

use crate::prelude::*;

const LONGEST_RUN: usize = 256;

/// A run, and an offset in it.
pub(super) type Position = (usize, usize);

#[derive(Clone, Default)]
pub(super) struct SortedTable<K: Value, V> {
    /// None is empty.
    runs: Vec<Vec<(K, V)>>,
    len: usize,
    pub(super) comparer: Ref<dyn IComparer<K>>,
}

/// The index in `0..len` at which `order` is zero, or else the first at which it is positive.
fn bisect(len: usize, order: impl Fn(usize) -> i32) -> Result<usize, usize> {
    let found = super::ranges::binary_search(0..len, |index| order(index as usize));
    usize::try_from(found).map_err(|_| !found as usize)
}

impl<K: Value, V> SortedTable<K, V> {
    pub(super) fn len(&self) -> usize {
        self.len
    }

    /// Where the key is, or else where it belongs.
    fn locate(&self, key: &K) -> Result<Position, Position> {
        let order = |run: usize, offset: usize| self.comparer.order(&self.runs[run][offset].0, key);
        let later_runs = self.runs.len().saturating_sub(1);
        let run = bisect(later_runs, |run| order(run + 1, 0)).map_or_else(|run| run, |run| run + 1);
        let found = bisect(self.runs.get(run).map_or(0, Vec::len), |offset| order(run, offset));
        found.map(|offset| (run, offset)).map_err(|offset| (run, offset))
    }

    pub(super) fn get(&self, key: &K) -> Option<&(K, V)> {
        self.locate(key).ok().map(|(run, offset)| &self.runs[run][offset])
    }

    /// Adds an entry, unless the key has one: then the arguments come back, with its value.
    pub(super) fn try_insert(&mut self, key: K, value: V) -> Result<(), (K, V, &mut V)> {
        let (run, offset) = match self.locate(&key) {
            Ok((run, offset)) => return Err((key, value, &mut self.runs[run][offset].1)),
            Err(position) => position,
        };
        if self.runs.is_empty() {
            self.runs.push(Vec::new());
        }
        self.runs[run].insert(offset, (key, value));
        self.len += 1;
        if self.runs[run].len() > LONGEST_RUN {
            let upper = self.runs[run].split_off(LONGEST_RUN / 2);
            self.runs.insert(run + 1, upper);
        }
        Ok(())
    }

    pub(super) fn remove(&mut self, key: &K) -> Option<(K, V)> {
        let (run, offset) = self.locate(key).ok()?;
        let removed = self.runs[run].remove(offset);
        self.len -= 1;
        if self.runs[run].is_empty() {
            self.runs.remove(run);
        }
        Some(removed)
    }

    pub(super) fn clear(&mut self) {
        (self.runs, self.len) = (Vec::new(), 0);
    }

    pub(super) fn index_of(&self, key: &K) -> Option<usize> {
        let (run, offset) = self.locate(key).ok()?;
        Some(self.runs[..run].iter().map(Vec::len).sum::<usize>() + offset)
    }

    pub(super) fn entries(&self) -> impl DoubleEndedIterator<Item = &(K, V)> {
        self.runs.iter().flatten()
    }

    /// That of the first entry whose key is not less.
    pub(super) fn start_of(&self, key: &K) -> Position {
        let (Ok(position) | Err(position)) = self.locate(key);
        self.normalized(position)
    }

    /// That of the first entry whose key is greater.
    pub(super) fn end_of(&self, key: &K) -> Position {
        let (Ok(position) | Err(position)) =
            self.locate(key).map(|(run, offset)| (run, offset + 1));
        self.normalized(position)
    }

    pub(super) fn end(&self) -> Position {
        (self.runs.len(), 0)
    }

    /// The end of a run is the start of the next.
    fn normalized(&self, (run, offset): Position) -> Position {
        if self.runs.get(run).is_some_and(|entries| offset == entries.len()) {
            (run + 1, 0)
        } else {
            (run, offset)
        }
    }

    /// The entry ahead of a position, which is not the first.
    pub(super) fn before(&self, position: Position) -> &(K, V) {
        match position {
            (run, 0) => &self.runs[run - 1][self.runs[run - 1].len() - 1],
            (run, offset) => &self.runs[run][offset - 1],
        }
    }

    /// The entry at `position`, which it moves on.
    pub(super) fn step(&self, position: &mut Position) -> Option<&(K, V)> {
        let (run, offset) = *position;
        let entries = self.runs.get(run)?;
        *position = if offset + 1 < entries.len() { (run, offset + 1) } else { (run + 1, 0) };
        entries.get(offset)
    }
}
