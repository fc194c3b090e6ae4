//! One tick of a crowd, under whichever kind of coordination its house asks for.

use super::crowd::Crowd;
use crate::floor::house::CrowdKind;

impl Crowd {
    pub fn tick(&mut self) {
        match self.layout().house.crowd {
            CrowdKind::Local => self.tick_local(),
            CrowdKind::Planned => self.tick_planned(),
        }
        self.budget.top_up(self.people.len());
        self.search_budget.top_up(self.people.len());
        self.clock += 1;
    }
}
