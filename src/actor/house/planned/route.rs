//! A whole route through a house, found as one person finds it: a cover search in each room, between the chosen doors.

use super::gaps::mouth_of_gap;
use super::holding::HoldingArea;
use crate::actor::house::crowd::Crowd;
use crate::actor::house::path::Stretch;
use crate::actor::house::record::{DoorChoice, PlanReason};
use crate::actor::house::reservations::passes_near;
use crate::actor::house::task::Goto;
use crate::floor::house::{ExitId, PERSON_RADIUS, PERSON_WIDTH, Rect, TILE};
use crate::geometry::Point;
use crate::route::house::{GoalArea, Obstacle, PlannerCall};

/// The most steps in one reservation, outside a portal.
const STATION_SPACING: i32 = 6;

/// Where a person is to walk, not yet when.
#[derive(Clone, Debug)]
pub(super) struct Route {
    pub start: Point,
    pub pieces: Vec<RoutePiece>,
    /// The route may end anywhere on this instead of at its own end.
    pub goal: Rect,
    /// Whether the person may leave the route a little, to pass someone or let them by.
    pub is_flexible: bool,
    /// If the route leads only to a door, where before that door it is to be broken off.
    pub holding: Option<HoldingArea>,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct RoutePiece {
    pub stretch: Stretch,
    /// The exit that the stretch goes through, from end to end.
    pub exit: Option<ExitId>,
}

impl RoutePiece {
    pub fn within_room(stretch: Stretch) -> Self {
        Self { stretch, exit: None }
    }

    /// The piece cut into short, near-equal parts. The way through a portal stays whole, since nobody stops in one.
    pub fn parts(&self) -> impl DoubleEndedIterator<Item = Self> {
        let steps = self.stretch.step_count();
        let count = if self.exit.is_some() { 1 } else { (steps + STATION_SPACING - 1) / STATION_SPACING };
        (0..count).map(move |part| Self {
            stretch: self.stretch.part(steps * part / count, steps * (part + 1) / count),
            ..*self
        })
    }
}

impl Route {
    /// A route through these points of one room, which may not be changed.
    pub fn fixed(points: &[Point]) -> Self {
        let goal = Rect::at(points[points.len() - 1]);
        let mut route = Self { start: points[0], pieces: vec![], goal, is_flexible: false, holding: None };
        route.add_points(points);
        route
    }

    pub fn end(&self) -> Point {
        self.pieces.last().map_or(self.start, |piece| piece.stretch.end)
    }

    /// The route's length in steps.
    pub fn step_count(&self) -> i32 {
        self.pieces.iter().map(|piece| piece.stretch.step_count()).sum()
    }

    /// The first of `positions`, other than that of `me`, that the route runs into.
    pub fn first_blocker(&self, positions: &[Point], me: usize) -> Option<usize> {
        self.pieces.iter().find_map(|piece| blocker_of(&piece.stretch, positions, me))
    }

    fn add_points(&mut self, points: &[Point]) {
        for pair in points.windows(2).filter(|pair| pair[0] != pair[1]) {
            self.pieces.push(RoutePiece::within_room(Stretch::new(pair[0], pair[1])));
        }
    }
}

/// What a route is to go through and end on.
pub(super) struct RouteQuery<'a> {
    pub me: usize,
    /// Where each person stands. The route starts from that of `me`, and keeps clear of the rest.
    pub positions: &'a [Point],
    pub exits: &'a [ExitId],
    pub goal: GoalArea,
    /// The goto that the route is for, or `None` if it is to make way.
    pub goto: Option<&'a Goto>,
    pub reason: PlanReason,
}

impl Crowd {
    /// Where each person will stand when it has walked all that it has booked.
    pub(super) fn last_positions(&self) -> Vec<Point> {
        self.people.iter().map(|person| person.itinerary.end()).collect()
    }

    /// The route that answers a query, unless people leave no way through one of its rooms or portals. That of a goto
    /// goes through the first door, and then only as far as the first room with a place to wait in.
    pub(super) fn find_route(&mut self, query: &RouteQuery<'_>) -> Option<Route> {
        let RouteQuery { me, positions, exits, goal, goto, .. } = *query;
        let mut route =
            Route { start: positions[me], pieces: vec![], goal: goal.rect, is_flexible: true, holding: None };
        for (index, &exit) in exits.iter().enumerate() {
            let lane = Stretch::new(self.layout().exit(exit).start, self.layout().exit(exit).end);
            let first_piece = route.pieces.len();
            let others = self.cross_room(&mut route, query, GoalArea::point(lane.start), Some(exit))?;
            let area = HoldingArea { first_piece, others };
            let is_place_to_wait = |part: RoutePiece| area.allows(self.layout(), part.stretch.end);
            if goto.is_some()
                && index > 0
                && route.pieces[first_piece..].iter().flat_map(RoutePiece::parts).rev().any(is_place_to_wait)
            {
                route.holding = Some(area);
                return Some(route);
            }
            if blocker_of(&lane, positions, me).is_some() {
                return None;
            }
            route.pieces.push(RoutePiece { stretch: lane, exit: Some(exit) });
        }
        self.cross_room(&mut route, query, goal, None)?;
        Some(route)
    }

    /// Extends a route to a goal in the room where it now ends, and returns the positions of the others in that room.
    fn cross_room(
        &mut self,
        route: &mut Route,
        query: &RouteQuery<'_>,
        goal: GoalArea,
        exit: Option<ExitId>,
    ) -> Option<Vec<Point>> {
        let start = route.end();
        let room = self.layout().room_bounds(self.layout().room_at(start)?).scaled(TILE);
        let mut others = vec![];
        for (other, &at) in query.positions.iter().enumerate() {
            if room.overlaps(Rect::at(at)) && other != query.me {
                others.push(at);
            }
        }
        self.budget.spend(query.positions.len());
        if others.iter().any(|&other| Rect::around(other, PERSON_WIDTH - 1).contains(goal.rect)) {
            return None;
        }
        let obstacles = others.iter().map(|&at| Obstacle::solid(Rect::around(at, PERSON_RADIUS))).collect();
        let door = exit.zip(query.goto).and_then(|(exit, goto)| {
            Some(DoorChoice { exit, scores: goto.door_route.as_ref()?.scores.clone(), destination: goto.goal.rect })
        });
        let end = goal.rect.nearest(start);
        let mouth = |at, towards| if start == end { None } else { mouth_of_gap(self.layout(), &others, at, towards) };
        let way_out = mouth(start, end).unwrap_or(start);
        let way_in = if goal.rect == Rect::at(end) { mouth(end, start) } else { None };
        let call = PlannerCall { start: way_out, goal: way_in.map_or(goal, GoalArea::point), obstacles };
        let Some(points) = self.plan(query.me, call, query.reason, door) else {
            // Someone who is wedged in may be there already.
            return (start == end).then_some(others);
        };
        route.add_points(&[start, way_out]);
        route.add_points(&points);
        route.add_points(&[way_in.unwrap_or(end), end]);
        Some(others)
    }
}

fn blocker_of(stretch: &Stretch, positions: &[Point], me: usize) -> Option<usize> {
    let reach = stretch.bounds().inflated(PERSON_WIDTH);
    let is_blocker =
        |other: usize| reach.overlaps(Rect::at(positions[other])) && passes_near(stretch, positions[other]);
    (0..positions.len()).find(|&other| is_blocker(other) && other != me)
}
