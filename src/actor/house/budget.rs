//! Bounds the time that any run can take. An ordinary house never comes near the bound; in one that is built to be
//! slow, people take turns to plan, and stand still meanwhile.

/// The work that a crowd may do ahead of its income.
const RESERVE: usize = 100_000_000;
/// The work that each person earns for the crowd at each tick.
const INCOME: usize = 600;

/// A token bucket for the work of planning.
#[derive(Clone, Debug, Default)]
pub(super) struct PlanningBudget {
    spent: usize,
    /// All that has ever been spent, by which a job can measure its own work.
    total_spent: u64,
    /// The first person who was refused, and who therefore plans next.
    first_in_line: Option<usize>,
}

impl PlanningBudget {
    pub fn has_some_left(&self) -> bool {
        self.spent < RESERVE
    }

    /// Says whether a person may plan now. The first who may not is put first in line.
    pub fn request(&mut self, me: usize) -> bool {
        if self.first_in_line.is_some_and(|first| first != me) {
            return false;
        }
        let is_granted = self.has_some_left();
        self.first_in_line = if is_granted { None } else { Some(me) };
        is_granted
    }

    pub fn spend(&mut self, work: usize) {
        self.spent = self.spent.saturating_add(work);
        self.total_spent += work as u64;
    }

    pub fn total_spent(&self) -> u64 {
        self.total_spent
    }

    /// Adds one tick's income.
    pub fn top_up(&mut self, people: usize) {
        self.spent = self.spent.saturating_sub(people * INCOME);
        self.first_in_line = self.first_in_line.filter(|&first| first < people);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn people_plan_in_turn_once_the_reserve_is_spent() {
        let mut budget = PlanningBudget { spent: RESERVE, ..PlanningBudget::default() };
        let mut planners = vec![];
        for _ in 0..40 {
            for me in 0..3 {
                if budget.request(me) {
                    budget.spend(20 * INCOME);
                    planners.push(me);
                }
            }
            budget.top_up(3);
        }
        assert_eq!(planners, [0, 1, 2, 0, 1, 2]);
    }
}
