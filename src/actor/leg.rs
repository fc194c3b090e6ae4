//! One straight piece of a walk, followed in 16.16 fixed point.

use serde::{Deserialize, Serialize};

use crate::geometry::{Point, Segment};

pub(super) const ONE: i64 = 1 << 16;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Leg {
    pub line: Segment,
    /// The move in one tick at full size, x then y.
    pub factors: [i64; 2],
    fractions: [i64; 2],
}

impl Leg {
    /// y runs at full speed and x follows, unless `too_fast` says that the x factor is over the x speed.
    pub fn new(line: Segment, speed: Point, too_fast: fn(i64, i64) -> bool) -> Self {
        let [dx, dy] = [line.extent().x, line.extent().y].map(i64::from);
        let [x_speed, y_speed] = [speed.x, speed.y].map(i64::from);
        let mut factors = [y_speed * ONE * dx / dy.abs().max(1), y_speed * ONE * dy.signum()];
        if too_fast(factors[0].abs(), x_speed) {
            factors = [x_speed * ONE * dx.signum(), x_speed * ONE * dy / dx.abs().max(1)];
        }
        Self { line, factors, fractions: [0; 2] }
    }

    /// Moves on by each axis's factor as `throttle` slows it for that axis's scale. An axis that passes the end is pinned to it.
    pub fn step(&mut self, at: Point, scales: [u8; 2], throttle: impl Fn(i64, i64) -> i64) -> Point {
        let mut axis = |axis: usize, at: i32, from: i32, to: i32| {
            let exact = i64::from(at) * ONE + self.fractions[axis] + throttle(self.factors[axis], scales[axis].into());
            self.fractions[axis] = exact.rem_euclid(ONE);
            let moved = exact.div_euclid(ONE) as i32;
            if (moved - from).abs() > (to - from).abs() { to } else { moved }
        };
        let Segment { from, to } = self.line;
        Point::new(axis(0, at.x, from.x, to.x), axis(1, at.y, from.y, to.y))
    }

    /// Whether `new` and `step` could have made these numbers.
    #[cfg(feature = "scripts")]
    pub fn is_possible(&self) -> bool {
        self.factors.iter().all(|factor| (-512 * ONE..=512 * ONE).contains(factor))
            && self.fractions.iter().all(|fraction| (0..ONE).contains(fraction))
    }

    #[cfg(feature = "inspector")]
    pub fn facts(&self) -> [(&'static str, String); 3] {
        let fixed = |value: i64| format!("{:.4}", value as f64 / ONE as f64);
        let pair = |[x, y]: [i64; 2]| format!("{}, {}", fixed(x), fixed(y));
        [
            ("leg", format!("{} to {}", self.line.from, self.line.to)),
            ("factors", pair(self.factors)),
            ("fractions", pair(self.fractions)),
        ]
    }
}
