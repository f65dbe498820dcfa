//! A hash that is the same on every machine and in every version, as checksums in files must be.

use std::fmt;

/// FNV-1a, 128 bits wide.
#[derive(Clone, Copy)]
pub struct Digest(u128);

const OFFSET_BASIS: u128 = 0x6c62_272e_07bb_0142_62b8_2175_6295_c58d;
const PRIME: u128 = 0x0000_0000_0100_0000_0000_0000_0000_013b;

impl Digest {
    pub fn of(parts: impl IntoIterator<Item = impl AsRef<[u8]>>) -> Digest {
        let mut digest = Digest(OFFSET_BASIS);
        for part in parts {
            let part = part.as_ref();
            digest.absorb(&(part.len() as u64).to_le_bytes());
            digest.absorb(part);
        }
        digest
    }

    fn absorb(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            self.0 = (self.0 ^ u128::from(byte)).wrapping_mul(PRIME);
        }
    }
}

/// Sixteen hexadecimal digits.
impl fmt::Display for Digest {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{:016x}", (self.0 >> 64) as u64 ^ self.0 as u64)
    }
}
