//! The reservation table of a planned crowd: who will be where, and when.

use std::ops::Range;
use std::sync::Arc;

use super::path::Stretch;
use crate::floor::house::{PERSON_WIDTH, Rect};
use crate::geometry::Point;

/// A planned time, in sixteenths of a tick. It decides who goes first; nobody has to be punctual.
pub(super) type Time = u32;
pub(super) const TICK: Time = 16;
pub(super) const FOREVER: Time = Time::MAX;

/// The side of one cell of the table's grid, in pixels.
const CELL_SIZE: i32 = 24;

/// One person's claim to walk a stretch, and then to stand at its end.
#[derive(Clone, Copy, Debug)]
pub(super) struct Reservation {
    pub person: u16,
    pub stretch: Stretch,
    /// When the walk starts. It is 0 once the person has been cleared to start, so that nobody can book ahead of it.
    pub depart: Time,
    /// When the walk ends.
    pub arrive: Time,
    /// When the person moves on from the end of the stretch, which is `FOREVER` for its last reservation.
    pub leave: Time,
}

impl Reservation {
    /// The claim of someone who stands `at` a point now.
    pub fn standing(person: u16, at: Point, leave: Time) -> Self {
        Self { person, stretch: Stretch::new(at, at), depart: 0, arrive: 0, leave }
    }

    /// The time in which this reservation keeps others from walking `stretch`, or from standing there if it is a point.
    pub fn busy_time(&self, stretch: &Stretch) -> Option<Range<Time>> {
        if passes_near(stretch, self.stretch.end) {
            Some(self.depart..self.leave)
        } else {
            conflict(stretch, &self.stretch).then_some(self.depart..self.arrive)
        }
    }
}

/// Whether someone who walks `stretch` would touch someone who stands `at` a point.
pub(super) fn passes_near(stretch: &Stretch, at: Point) -> bool {
    stretch.cuts(Rect::around(at, PERSON_WIDTH))
}

/// Whether two stretches must not be in use at once. Two walks are compared by their bounding boxes, which at worst
/// makes one wait a moment. A stand may last for ever, so it is compared with the line itself.
fn conflict(a: &Stretch, b: &Stretch) -> bool {
    if a.start == a.end {
        passes_near(b, a.end)
    } else if b.start == b.end {
        passes_near(a, b.end)
    } else {
        a.bounds().inflated(PERSON_WIDTH).overlaps(b.bounds())
    }
}

/// Everyone's reservations, by place. Those of different people that conflict never overlap in time.
#[derive(Clone, Debug)]
pub(super) struct ReservationTable {
    lot: Rect,
    columns: i32,
    /// The reservations whose stretch touches each cell. Snapshots share the cells that have not changed.
    cells: Vec<Arc<Vec<Reservation>>>,
}

impl ReservationTable {
    pub fn new(lot: Rect) -> Self {
        let columns = lot.width() / CELL_SIZE + 1;
        let rows = lot.height() / CELL_SIZE + 1;
        let empty = Arc::new(vec![]);
        Self { lot, columns, cells: vec![empty; (columns * rows) as usize] }
    }

    pub fn insert(&mut self, reservation: Reservation) {
        for index in self.cells_under(reservation.stretch.bounds()) {
            Arc::make_mut(&mut self.cells[index]).push(reservation);
        }
    }

    pub fn remove(&mut self, reservation: &Reservation) {
        for index in self.cells_under(reservation.stretch.bounds()) {
            let cell = Arc::make_mut(&mut self.cells[index]);
            if let Some(place) = find(cell, reservation) {
                cell.swap_remove(place);
            }
        }
    }

    /// Changes the times of a reservation that is in the table, other than its `arrive`.
    pub fn change(&mut self, reservation: &Reservation, change: fn(&mut Reservation, Time), time: Time) {
        for index in self.cells_under(reservation.stretch.bounds()) {
            let cell = Arc::make_mut(&mut self.cells[index]);
            if let Some(place) = find(cell, reservation) {
                change(&mut cell[place], time);
            }
        }
    }

    /// Visits each reservation of someone other than `person` that conflicts with `stretch` and reaches into the
    /// time `during`, with its busy time. One may come more than once. Returns how many were looked at.
    pub fn visit_conflicts(
        &self,
        person: u16,
        stretch: &Stretch,
        during: Range<Time>,
        mut visitor: impl FnMut(&Reservation, Range<Time>),
    ) -> usize {
        let reach = stretch.bounds().inflated(PERSON_WIDTH);
        let mut looked_at = 0;
        for index in self.cells_under(reach.inflated(-1)) {
            looked_at += self.cells[index].len();
            for other in self.cells[index].iter() {
                // Most are ruled out here, so the tests are combined without branching.
                let is_during = (other.leave > during.start) & (other.depart < during.end);
                if is_during & (other.person != person) & reach.overlaps(other.stretch.bounds())
                    && let Some(busy) = other.busy_time(stretch)
                {
                    visitor(other, busy);
                }
            }
        }
        looked_at
    }

    /// The person of each reservation for exactly this stretch.
    pub fn bookers_of(&self, stretch: Stretch) -> impl Iterator<Item = u16> {
        self.cell_at(stretch.end).iter().filter(move |it| it.stretch == stretch).map(|it| it.person)
    }

    pub fn contains(&self, reservation: &Reservation) -> bool {
        find(self.cell_at(reservation.stretch.end), reservation).is_some()
    }

    fn cell_at(&self, pixel: Point) -> &[Reservation] {
        let pixel = self.lot.nearest(pixel);
        &self.cells[(pixel.y / CELL_SIZE * self.columns + pixel.x / CELL_SIZE) as usize]
    }

    fn cells_under(&self, rect: Rect) -> impl Iterator<Item = usize> + use<> {
        let first = self.lot.nearest(rect.top_left());
        let last = self.lot.nearest(rect.bottom_right());
        let columns = self.columns;
        let rows = first.y / CELL_SIZE..last.y / CELL_SIZE + 1;
        rows.flat_map(move |row| {
            (first.x / CELL_SIZE..last.x / CELL_SIZE + 1).map(move |column| (row * columns + column) as usize)
        })
    }
}

fn find(cell: &[Reservation], wanted: &Reservation) -> Option<usize> {
    cell.iter().position(|it| it.arrive == wanted.arrive && it.person == wanted.person && it.stretch == wanted.stretch)
}
