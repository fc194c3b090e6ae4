//! The game's random numbers: a xorshift generator, with the constants that make a play match ScummVM's.

use serde::{Deserialize, Serialize};

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Random(u32);

impl Random {
    pub fn new(seed: u32) -> Self {
        Self(seed.max(1))
    }

    pub fn draw(&mut self) -> u32 {
        self.0 ^= self.0 >> 13;
        self.0 ^= self.0 << 21;
        self.0 ^= self.0 >> 11;
        self.0.wrapping_mul(0xDEAD_BF03)
    }

    /// From 0 to `max`.
    pub fn up_to(&mut self, max: u32) -> u32 {
        let value = self.draw();
        max.checked_add(1).map_or(value, |count| value % count)
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn seeds_0_and_1_give_the_known_first_values() {
        for seed in [0, 1] {
            let mut random = super::Random::new(seed);
            assert_eq!([(); 3].map(|()| random.draw()), [0x7609_CB03, 0x0FA4_CE03, 0x67E4_C983]);
        }
    }
}
