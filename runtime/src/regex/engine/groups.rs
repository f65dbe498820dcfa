//! The numbers and names of a pattern's groups. Unnamed groups are numbered first, and named ones
//! take the numbers left over. Numbers may have gaps, so everything else goes by slot.

#[derive(Default)]
pub struct Groups {
    /// By slot, in order of number. An unnamed group is named by its number.
    slots: Vec<(i32, String)>,
}

impl Groups {
    /// `numbers` are those written or implied; `names` are in order of appearance.
    pub fn new(mut numbers: Vec<i32>, names: Vec<String>) -> Groups {
        numbers.push(0);
        numbers.sort_unstable();
        numbers.dedup();
        let mut slots: Vec<_> =
            numbers.iter().map(|number| (*number, number.to_string())).collect();
        let mut unused = (1..).filter(|number| numbers.binary_search(number).is_err());
        for name in names {
            if slots.iter().all(|(_, taken)| *taken != name) {
                slots.extend(unused.next().map(|number| (number, name)));
            }
        }
        slots.sort();
        Groups { slots }
    }

    pub fn count(&self) -> usize {
        self.slots.len()
    }

    pub fn slot_of_number(&self, number: i32) -> Option<usize> {
        self.slots.binary_search_by_key(&number, |(number, _)| *number).ok()
    }

    pub fn slot_of_name(&self, name: &str) -> Option<usize> {
        self.slots.iter().position(|(_, it)| it == name)
    }

    /// For a name or a number as a pattern writes it.
    pub fn slot_of(&self, written: &str) -> Option<usize> {
        written
            .parse()
            .map_or_else(|_| self.slot_of_name(written), |number| self.slot_of_number(number))
    }

    pub fn number(&self, slot: usize) -> i32 {
        self.slots[slot].0
    }

    pub fn name(&self, slot: usize) -> &str {
        &self.slots[slot].1
    }
}
