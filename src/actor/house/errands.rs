//! People who go about by themselves: to a piece of furniture, a rest, then the next.

use crate::floor::house::HouseObject;

const SHORTEST_REST: u32 = 10;
const LONGEST_REST: u32 = 50;

#[derive(Clone, Copy, Debug)]
pub(super) struct Errands {
    random_state: u32,
    /// Ticks until the next errand.
    rest: u32,
}

impl Errands {
    /// People with the same `seed` still choose differently, since the person's number is part of it.
    pub fn new(seed: u16, number: u16) -> Self {
        Self { random_state: u32::from(seed) << 16 | u32::from(number), rest: 0 }
    }

    /// Passes one tick without a task, and returns the object to go to if an errand starts now.
    pub fn next_object(&mut self, objects: &[HouseObject]) -> Option<usize> {
        if self.rest > 0 || objects.is_empty() {
            self.rest = self.rest.saturating_sub(1);
            return None;
        }
        let object = self.random_below(objects.len() as u32) as usize;
        if objects[object].walkable {
            return None;
        }
        self.rest = SHORTEST_REST + self.random_below(LONGEST_REST - SHORTEST_REST);
        Some(object)
    }

    /// A linear congruential generator with its high bits folded down. Stored runs depend on its exact sequence.
    fn random_below(&mut self, limit: u32) -> u32 {
        self.random_state = self.random_state.wrapping_mul(747_796_405).wrapping_add(2_891_336_453);
        let mixed = (self.random_state ^ (self.random_state >> 16)).wrapping_mul(277_803_737);
        (mixed >> 8) % limit
    }
}
