//! `System.Random`: Knuth's subtractive generator, which gives .NET's sequence for a seed.

use std::hash::{BuildHasher, RandomState};
use std::sync::LazyLock;

use crate::ops::fault;
use crate::prelude::*;

const MODULUS: i32 = i32::MAX;
const GOLDEN: i32 = 161_803_398;
const LENGTH: usize = 55;
/// How far the subtracted number is ahead.
const LAG: usize = 21;

/// Bits that differ from call to call and from run to run.
pub(super) fn entropy() -> u64 {
    RandomState::new().hash_one(())
}

struct Generator {
    numbers: [i32; LENGTH],
    next: usize,
}

#[inline]
fn difference(a: i32, b: i32) -> i32 {
    let difference = a.wrapping_sub(b);
    if difference < 0 { difference.wrapping_add(MODULUS) } else { difference }
}

impl Generator {
    fn seeded(seed: i32) -> Generator {
        let mut numbers = [0; LENGTH];
        let (mut previous, mut current) = (GOLDEN - seed.saturating_abs(), 1);
        numbers[LENGTH - 1] = previous;
        for step in 1..LENGTH {
            numbers[step * LAG % LENGTH - 1] = current;
            (previous, current) = (current, difference(previous, current));
        }
        for index in (0..LENGTH).cycle().take(4 * LENGTH) {
            numbers[index] = difference(numbers[index], numbers[(index + 31) % LENGTH]);
        }
        Generator { numbers, next: 0 }
    }

    #[inline]
    fn next(&mut self) -> i32 {
        let (own, other) = (self.next, (self.next + LAG) % LENGTH);
        self.numbers[own] = difference(self.numbers[own], self.numbers[other]).min(MODULUS - 1);
        self.next = (own + 1) % LENGTH;
        self.numbers[own]
    }
}

#[repr(C)]
pub struct Random {
    base: Header,
    generator: Guarded<Generator>,
}

class!(Random: Header, "System.Random", new Random::new);

impl Random {
    pub fn new() -> Ref<Random> {
        Random::new_with_seed(entropy() as i32)
    }

    pub fn new_with_seed(seed: i32) -> Ref<Random> {
        Ref::new(Random {
            base: Header::default(),
            generator: Guarded::new(Generator::seeded(seed)),
        })
    }

    pub fn shared() -> Ref<Random> {
        static SHARED: LazyLock<Ref<Random>> = LazyLock::new(Random::new);
        SHARED.clone()
    }

    #[inline]
    pub fn next(&self) -> i32 {
        self.generator.lock().next()
    }

    #[inline]
    pub fn next_double(&self) -> f64 {
        f64::from(self.next()) * (1.0 / f64::from(MODULUS))
    }

    pub fn next_single(&self) -> f32 {
        (self.next_double() as f32).min(1f32.next_down())
    }

    #[inline]
    pub fn next_below(&self, max_value: i32) -> i32 {
        fail::non_negative(max_value, "maxValue");
        (self.next_double() * f64::from(max_value)) as i32
    }

    #[inline]
    pub fn next_between(&self, min_value: i32, max_value: i32) -> i32 {
        let range = width(min_value.into(), max_value.into());
        let sample = if range <= i32::MAX as u64 { self.next_double() } else { self.wide_sample() };
        ((sample * range as f64) as i64 + i64::from(min_value)) as i32
    }

    /// A sample with one more bit, for a range that 31 cannot cover.
    fn wide_sample(&self) -> f64 {
        let magnitude = f64::from(self.next());
        let signed = if self.next() % 2 == 0 { -magnitude } else { magnitude };
        (signed + f64::from(MODULUS - 1)) / (2.0 * f64::from(MODULUS) - 1.0)
    }

    pub fn next_int64(&self) -> i64 {
        self.next_int64_below(i64::MAX)
    }

    pub fn next_int64_below(&self, max_value: i64) -> i64 {
        ArgumentOutOfRangeException::throw_if_negative(max_value, s!("maxValue"));
        self.next_int64_between(0, max_value)
    }

    pub fn next_int64_between(&self, min_value: i64, max_value: i64) -> i64 {
        let range = width(min_value, max_value);
        if range <= 1 {
            return min_value;
        }
        let bits = |count: u32| self.next_below(1 << count) as u64;
        loop {
            let candidate =
                (bits(22) | bits(22) << 22 | bits(20) << 44) >> (range - 1).leading_zeros();
            if candidate < range {
                return min_value.wrapping_add_unsigned(candidate);
            }
        }
    }

    pub fn next_bytes(&self, buffer: &Array<u8>) {
        let count = fault::required_elements(buffer, "buffer").len() as i32;
        (0..count).for_each(|index| buffer.set(index, self.next() as u8));
    }

    pub fn get_items<T: Value>(&self, choices: &Array<T>, length: i32) -> Array<T> {
        if fault::required_elements(choices, "choices").is_empty() {
            fail::argument("Span may not be empty.", "choices");
        }
        (0..fail::non_negative(length, "length"))
            .map(|_| choices.get(self.next_below(choices.length())))
            .collect()
    }

    pub fn shuffle<T: Value>(&self, values: &Array<T>) {
        let length = fault::required_elements(values, "values").len() as i32;
        for index in 0..length - 1 {
            let other = self.next_between(index, length);
            let displaced = values.get(index);
            values.set(index, values.get(other));
            values.set(other, displaced);
        }
    }
}

#[inline]
fn width(min_value: i64, max_value: i64) -> u64 {
    if min_value > max_value {
        fail::argument_out_of_range("'minValue' cannot be greater than maxValue.", "minValue");
    }
    max_value.abs_diff(min_value)
}
