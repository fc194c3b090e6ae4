//! One actor's movement over polygons. Its true position lies between pixels, and only what is shown is rounded, so
//! rounding can never put it through a wall.

use std::sync::Arc;

use crate::actor::Actor;
use crate::floor::FULL_SCALE;
use crate::floor::polygons::Polygon;
use crate::geometry::{Facing, FinePoint, Point};
use crate::route::PlannedRoute;
use crate::route::polygon::{PolygonRouter, WalkableFloor};

/// A leg shorter than this many pixels, as round the corner of a footprint, does not turn the actor.
const SHORT_LEG: f64 = 6.0;
/// How many pixels back from a point where obstacles meet a walker is taken to be, so that it keeps to its own side.
const PINCH_OFFSET: f64 = 1.0 / 64.0;
/// An actor whose squared distance from the start of its route is no more than this has not yet set out.
const AT_START_SQUARED: f64 = 1.0 / 64.0;
/// The offsets from a route's end that are rounded to find the pixels round it, the nearest first.
const AROUND_END: [(f64, f64); 9] =
    [(0.0, 0.0), (0.5, 0.0), (-0.5, 0.0), (0.0, 0.5), (0.0, -0.5), (0.5, 0.5), (-0.5, 0.5), (0.5, -0.5), (-0.5, -0.5)];

#[derive(Clone, Default)]
pub(super) struct Motion {
    /// The actor's true position.
    pub at: FinePoint,
    /// Where the actor took its latest step from.
    previous: Option<FinePoint>,
    pub intent: Intent,
}

#[derive(Clone, Default)]
pub(super) enum Intent {
    #[default]
    Stand,
    /// Walk toward the plan's waypoint `next`.
    Follow { plan: Arc<ExactRoute>, next: usize },
    /// Go the way that the arrow keys point: -1, 0 or 1 on each axis.
    Steer(Point),
}

pub(super) struct ExactRoute {
    pub goal: Goal,
    pub points: Vec<FinePoint>,
    /// The pixel that the actor is shown on at the end: one on the floor, if there is one beside the last point.
    pub end: Point,
    pub reached: bool,
    #[cfg_attr(not(feature = "inspector"), allow(dead_code, reason = "only the inspector reads it"))]
    pub starts_off_floor: bool,
}

#[derive(Clone, Copy)]
pub(super) struct Goal {
    pub at: Point,
    /// The index of the polygon that `at` stands for, if any. Getting to that polygon's edge counts as arriving.
    pub polygon: Option<usize>,
    /// Whether the walk is to the polygon's nearest point, which is found anew each time that the walk is planned.
    pub is_nearest: bool,
}

impl Goal {
    pub fn point(at: Point) -> Self {
        Self { at, polygon: None, is_nearest: false }
    }
}

impl ExactRoute {
    pub fn straight(from: FinePoint, goal: Goal, to: Point) -> Self {
        Self { goal, points: vec![from, to.into()], end: to, reached: to == goal.at, starts_off_floor: false }
    }

    /// The rest of the route in whole pixels: from `from`, through the waypoints from `next` on.
    pub fn to_planned(&self, from: Point, next: usize) -> PlannedRoute {
        let corners = self.points[..self.points.len() - 1].iter().skip(next);
        let mut points = vec![from];
        points.extend(corners.map(|corner| corner.round()));
        points.push(self.end);
        points.dedup();
        PlannedRoute { points, reached: self.reached, ..PlannedRoute::default() }
    }
}

impl Motion {
    pub fn standing_at(at: Point) -> Self {
        Self { at: at.into(), ..Self::default() }
    }

    pub fn plan(&self, router: &mut PolygonRouter, goal: Goal) -> ExactRoute {
        self.plan_to(router, goal, goal.at.into())
    }

    /// Plans a walk to the point of `polygon` that is the shortest walk away.
    pub fn plan_to_nearest(&self, router: &mut PolygonRouter, goal: Goal, polygon: &Polygon) -> ExactRoute {
        let start = self.position_on(&router.floor_for(&[self.at]));
        let target = router.nearest_goal(start, polygon);
        self.plan_to(router, Goal { at: target.round(), ..goal }, target)
    }

    /// `target` is the goal's true position. Rounded, it could be on the far side of a thin wall.
    fn plan_to(&self, router: &mut PolygonRouter, goal: Goal, target: FinePoint) -> ExactRoute {
        let start = self.position_on(&router.floor_for(&[self.at, target]));
        let route = router.route(start, target);
        let last = route.points[route.points.len() - 1];
        let end = pixel_beside(&router.floor_for(&[start, target]), last);
        ExactRoute { goal, end, points: route.points, reached: route.reached, starts_off_floor: route.starts_off_floor }
    }

    /// The position to route or steer from. Where obstacles meet, it is slightly back along the actor's latest step.
    fn position_on(&self, floor: &WalkableFloor<'_>) -> FinePoint {
        match self.previous {
            Some(previous) if floor.is_pinch(self.at) => {
                toward(self.at, previous, PINCH_OFFSET / self.at.distance_squared(previous).sqrt())
            }
            _ => self.at,
        }
    }

    /// One tick along a planned route. There is no floor test here: the route is trusted.
    pub fn follow(&mut self, actor: &mut Actor) {
        let Intent::Follow { plan, next } = &self.intent else { return };
        let plan = plan.clone();
        let mut next = *next;
        if let Some(&waypoint) = plan.points.get(next) {
            if let Some(ahead) = self.point_to_face(&plan, next) {
                face_along(actor, ahead.round() - self.at.round());
            }
            self.step_toward(actor, waypoint);
            if self.at == waypoint {
                next += 1;
            }
        }
        if next < plan.points.len() {
            self.intent = Intent::Follow { plan, next };
        } else {
            self.intent = Intent::Stand;
            actor.at = plan.end;
            actor.set_moving(false);
        }
    }

    /// The first waypoint from `next` on that is not close by. An actor setting out on a short walk faces its end.
    fn point_to_face(&self, plan: &ExactRoute, next: usize) -> Option<FinePoint> {
        let is_far = |waypoint: &&FinePoint| waypoint.distance_squared(self.at) >= SHORT_LEG * SHORT_LEG;
        let is_setting_out = next == 1 && self.at.distance_squared(plan.points[0]) <= AT_START_SQUARED;
        match plan.points[next..].iter().find(is_far) {
            None if is_setting_out => plan.points.last().copied(),
            far => far.copied(),
        }
    }

    /// One tick under the arrow keys, as far as the floor allows. `floor` is `None` for an actor who ignores it.
    pub fn steer(&mut self, actor: &mut Actor, heading: Point, floor: Option<&WalkableFloor<'_>>) {
        let [x_stride, y_stride] = stride(actor);
        let from = floor.map_or(self.at, |floor| self.position_on(floor));
        let ahead = |x: i32, y: i32| {
            let axis = |at: f64, sign: i32, stride: f64| (at + f64::from(sign) * stride).clamp(-32768.0, 32767.0);
            FinePoint { x: axis(from.x, x, x_stride), y: axis(from.y, y, y_stride) }
        };
        let target = match floor {
            None => Some(ahead(heading.x, heading.y)),
            Some(floor) if !floor.holds(from) => floor.nearest(from),
            // Against a wall, either half of a diagonal may still be free.
            Some(floor) => [ahead(heading.x, heading.y), ahead(heading.x, 0), ahead(0, heading.y)]
                .into_iter()
                .find_map(|target| farthest_in_sight(floor, from, target)),
        };
        face_along(actor, heading);
        let target = target.filter(|&target| target != self.at);
        actor.set_moving(target.is_some());
        if let Some(target) = target {
            self.step_toward(actor, target);
        }
    }

    /// Moves the actor as far toward `target` as it can go without passing its speed on either axis.
    fn step_toward(&mut self, actor: &mut Actor, target: FinePoint) {
        let [x_stride, y_stride] = stride(actor);
        let ticks_across = (target.x - self.at.x).abs() / x_stride;
        let ticks_down = (target.y - self.at.y).abs() / y_stride;
        let ticks = ticks_across.max(ticks_down);
        if ticks > 0.0 {
            self.previous = Some(self.at);
            // The slack keeps a rounding error from costing a whole tick.
            self.at = if ticks < 1.0 + 1e-9 { target } else { toward(self.at, target, 1.0 / ticks) };
            actor.at = self.at.round().saturated();
        }
    }
}

/// How many pixels an actor may move in a tick along each axis, at its scale.
fn stride(actor: &Actor) -> [f64; 2] {
    [actor.speed.x, actor.speed.y].map(|speed| f64::from(speed * i32::from(actor.scale)) / f64::from(FULL_SCALE))
}

/// The point that is `share` of the way from `from` to `to`, and no further than `to`.
fn toward(from: FinePoint, to: FinePoint, share: f64) -> FinePoint {
    let share = share.min(1.0);
    FinePoint { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share }
}

fn face_along(actor: &mut Actor, direction: Point) {
    if direction != Point::default() {
        actor.face(Facing::along(direction.x, direction.y));
    }
}

/// A pixel beside `point` that can be seen from it, or else the nearest pixel.
fn pixel_beside(floor: &WalkableFloor<'_>, point: FinePoint) -> Point {
    let mut pixels = AROUND_END.into_iter().map(|(x, y)| FinePoint { x: point.x + x, y: point.y + y }.round());
    pixels.find(|&pixel| floor.sees(point, pixel.into())).unwrap_or(point.round()).saturated()
}

/// The farthest point in sight on the way to `target` that is a whole number of pixels on, if there is any.
fn farthest_in_sight(floor: &WalkableFloor<'_>, from: FinePoint, target: FinePoint) -> Option<FinePoint> {
    let span = (target.x - from.x).abs().max((target.y - from.y).abs());
    let along = |pixels: u32| toward(from, target, f64::from(pixels) / span);
    // A binary search that tries the whole way first, since that is usually free.
    let mut seen = 0;
    let mut unseen = span.ceil() as u32 + 1;
    let mut tried = unseen - 1;
    while tried > seen {
        if floor.sees(from, along(tried)) {
            seen = tried;
        } else {
            unseen = tried;
        }
        tried = seen.midpoint(unseen);
    }
    (seen > 0).then(|| along(seen))
}
