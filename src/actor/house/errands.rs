//! People who go about by themselves: to a piece of furniture, a rest, then the next.

use super::{Crowd, DEFAULT_TRIES};
use crate::floor::house::TILE;

const SHORTEST_REST: u32 = 10;
const LONGEST_REST: u32 = 50;
/// The work of finding where an object can be reached from, for each tile on and round it.
const TILE_WORK: i32 = 32;

#[derive(Clone, Copy, Debug)]
pub(super) struct Errands {
    random: u32,
    /// Ticks until the next errand.
    rest: u32,
}

impl Errands {
    /// A linear congruential generator with its high bits folded down.
    fn below(&mut self, limit: u32) -> u32 {
        self.random = self.random.wrapping_mul(747_796_405).wrapping_add(2_891_336_453);
        ((self.random ^ (self.random >> 16)).wrapping_mul(277_803_737) >> 8) % limit
    }
}

impl Crowd {
    /// Until the next order. People with the same seed still choose differently.
    pub fn start_errands(&mut self, number: u16, seed: u16) {
        if let Some(person) = self.person_mut(number) {
            person.errands = Some(Errands { random: u32::from(seed) << 16 | u32::from(number), rest: 0 });
        }
    }

    pub(super) fn run_errands(&mut self, me: usize) {
        let (Some(mut errands), None) = (self.people[me].errands, &self.people[me].task) else { return };
        let objects = &self.layout().house.objects;
        if errands.rest > 0 || objects.is_empty() {
            errands.rest = errands.rest.saturating_sub(1);
        } else {
            let object = errands.below(objects.len() as u32) as usize;
            if !objects[object].walkable {
                errands.rest = SHORTEST_REST + errands.below(LONGEST_REST - SHORTEST_REST);
                let task = self.goto_object(object, None, DEFAULT_TRIES);
                self.people[me].begin(Some(task), self.clock);
                let goal = self.people[me].goto().map(|goto| goto.goal.area).unwrap_or_default();
                self.budget.spend((goal.extent(0) * goal.extent(1) / TILE.pow(2) * TILE_WORK) as usize);
            }
        }
        self.people[me].errands = Some(errands);
    }
}
