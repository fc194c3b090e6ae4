//! Where an actor stood at the end of its latest ticks of walking.

use crate::geometry::Point;

const LENGTH: usize = 128;

/// A ring of fixed size, so that a tick allocates nothing and a snapshot stays small.
#[derive(Clone)]
pub(crate) struct Trail {
    ring: [[i16; 2]; LENGTH],
    /// How many points have been pushed since the trail was cleared.
    count: usize,
}

impl Default for Trail {
    fn default() -> Self {
        Self { ring: [[0; 2]; LENGTH], count: 0 }
    }
}

impl Trail {
    pub fn clear(&mut self) {
        self.count = 0;
    }

    /// Adds a point, unless it is the same as the last.
    pub fn push(&mut self, at: Point) {
        let point = [at.x as i16, at.y as i16];
        if self.count == 0 || self.ring[(self.count - 1) % LENGTH] != point {
            self.ring[self.count % LENGTH] = point;
            self.count += 1;
        }
    }

    /// Oldest first.
    pub fn points(&self) -> impl Iterator<Item = Point> {
        (self.count.saturating_sub(LENGTH)..self.count).map(|index| self.ring[index % LENGTH].into())
    }
}
