//! `Rnd` and `Randomize`: VB 6's linear congruential generator of 24 bits.

use std::cell::Cell;

use super::DateAndTime;

const SEED_MASK: i32 = 0xFF_FFFF;

thread_local! {
    static SEED: Cell<i32> = const { Cell::new(0x5_0000) };
}

pub struct VBMath;

impl VBMath {
    pub fn rnd() -> f32 {
        VBMath::rnd_with_number(1.0)
    }

    /// Zero repeats the last result, and a negative number starts a sequence of its own.
    pub fn rnd_with_number(number: f32) -> f32 {
        if number < 0.0 {
            SEED.set(number.to_bits().wrapping_add(number.to_bits() >> 24) as i32);
        }
        if number != 0.0 {
            SEED.set(SEED.get().wrapping_mul(0x43FD_43FD).wrapping_add(0xC3_9EC3) & SEED_MASK);
        }
        SEED.get() as f32 / (SEED_MASK + 1) as f32
    }

    pub fn randomize() {
        mix_in((DateAndTime::timer() as f32).to_bits() as i32);
    }

    pub fn randomize_with_number(number: f64) {
        mix_in((number.to_bits() >> 32) as i32);
    }
}

/// Replaces the middle of the seed, so the sequence still depends on what came before.
fn mix_in(bits: i32) {
    SEED.set(SEED.get() & !0x00FF_FF00 | (bits & 0xFFFF ^ bits >> 16) << 8);
}
