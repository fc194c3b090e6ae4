//! Bounds the time that any run can take. An ordinary house never comes near the bound; in one that is built to be slow,
//! people take turns to plan, and stand still meanwhile.

/// The work that a crowd may get ahead by, and what each person adds to the allowance at each tick.
const RESERVE: usize = 100_000_000;
const EACH_TICK: usize = 600;

#[derive(Clone, Debug, Default)]
pub(super) struct Budget {
    spent: usize,
    /// The first person who went without.
    next: Option<usize>,
}

impl Budget {
    pub fn has_some_left(&self) -> bool {
        self.spent < RESERVE
    }

    pub fn allows(&mut self, me: usize) -> bool {
        match self.next {
            Some(next) if next != me => return false,
            _ => self.next = (!self.has_some_left()).then_some(me),
        }
        self.has_some_left()
    }

    pub fn spend(&mut self, work: usize) {
        self.spent = self.spent.saturating_add(work);
    }

    pub fn top_up(&mut self, people: usize) {
        self.spent = self.spent.saturating_sub(people * EACH_TICK);
        self.next = self.next.filter(|&next| next < people);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn people_plan_in_turn_once_the_reserve_is_spent() {
        let (mut budget, mut planners) = (Budget { spent: RESERVE, next: None }, vec![]);
        for _ in 0..40 {
            for me in 0..3 {
                if budget.allows(me) {
                    budget.spend(20 * EACH_TICK);
                    planners.push(me);
                }
            }
            budget.top_up(3);
        }
        assert_eq!(planners, [0, 1, 2, 0, 1, 2]);
    }
}
