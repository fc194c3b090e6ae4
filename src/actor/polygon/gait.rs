//! One actor's movement over polygons. Its true position lies between pixels, and only what is shown is rounded, so
//! rounding can never put it through a wall.

use std::sync::Arc;

use crate::actor::Actor;
use crate::floor::FULL_SCALE;
use crate::geometry::{Facing, FinePoint, Point};
use crate::route::Course;
use crate::route::polygon::{PolygonRouter, WalkableFloor};

/// A leg shorter than this many pixels, as round the corner of a footprint, does not turn the actor.
const SHORT_LEG: f64 = 6.0;
/// How far back from a point where obstacles meet a walker is taken to be, so that it keeps to its own side.
const HAIR: f64 = 1.0 / 64.0;

#[derive(Clone, Default)]
pub(super) struct Gait {
    pub at: FinePoint,
    /// Where it took its latest step from.
    behind: Option<FinePoint>,
    pub intent: Intent,
}

#[derive(Clone, Default)]
pub(super) enum Intent {
    #[default]
    Stand,
    /// Toward the plan's waypoint `next`.
    Follow { plan: Arc<Plan>, next: usize },
    /// The way that the arrow keys point: -1, 0 or 1 on each axis.
    Steer(Point),
}

pub(super) struct Plan {
    pub goal: Goal,
    pub points: Vec<FinePoint>,
    /// The pixel to be shown on at the end: one on the floor, if there is one beside the last point.
    end: Point,
    pub reached: bool,
    pub starts_off_floor: bool,
}

#[derive(Clone, Copy)]
pub(super) struct Goal {
    pub at: Point,
    /// The polygon that `at` stands for. Getting to its edge is arriving.
    pub polygon: Option<usize>,
}

impl Plan {
    pub fn straight(from: FinePoint, goal: Goal, to: Point) -> Self {
        Self { goal, points: vec![from, to.into()], end: to, reached: to == goal.at, starts_off_floor: false }
    }

    pub fn end(&self) -> Point {
        self.end
    }

    /// From the pixel `from`, through the waypoints from `next` on.
    pub fn course(&self, from: Point, next: usize) -> Course {
        let turns = self.points[..self.points.len() - 1].iter().skip(next).map(|point| point.round());
        let mut points: Vec<Point> = [from].into_iter().chain(turns).chain([self.end]).collect();
        points.dedup();
        Course { points, reached: self.reached, ..Course::default() }
    }
}

impl Gait {
    pub fn standing_at(at: Point) -> Self {
        Self { at: at.into(), ..Self::default() }
    }

    pub fn plan(&self, router: &mut PolygonRouter, goal: Goal) -> Plan {
        let start = self.footing(&router.floor_for(&[self.at, goal.at.into()]));
        let route = router.route(start, goal.at.into());
        let (floor, last) = (router.floor_for(&[start, goal.at.into()]), route.points[route.points.len() - 1]);
        let around = [
            (0.0, 0.0),
            (0.5, 0.0),
            (-0.5, 0.0),
            (0.0, 0.5),
            (0.0, -0.5),
            (0.5, 0.5),
            (-0.5, 0.5),
            (0.5, -0.5),
            (-0.5, -0.5),
        ];
        let mut pixels = around.into_iter().map(|(x, y)| FinePoint { x: last.x + x, y: last.y + y }.round());
        Plan {
            goal,
            end: pixels.find(|&pixel| floor.sees(last, pixel.into())).unwrap_or(last.round()).saturated(),
            points: route.points,
            reached: route.reached,
            starts_off_floor: route.starts_off_floor,
        }
    }

    /// Where it is, as far as the floor is concerned.
    fn footing(&self, floor: &WalkableFloor<'_>) -> FinePoint {
        match self.behind.filter(|_| floor.is_pinch(self.at)) {
            Some(behind) => toward(self.at, behind, HAIR / self.at.distance_squared(behind).sqrt()),
            None => self.at,
        }
    }

    /// One tick along a planned route. There is no floor test here: the route is trusted.
    pub fn follow(&mut self, actor: &mut Actor) {
        let Intent::Follow { plan, next } = &self.intent else { return };
        let (plan, mut next) = (plan.clone(), *next);
        if let Some(&waypoint) = plan.points.get(next) {
            let far = plan.points[next..].iter().find(|far| far.distance_squared(self.at) >= SHORT_LEG * SHORT_LEG);
            let is_setting_out = next == 1 && self.at.distance_squared(plan.points[0]) <= HAIR;
            if let Some(ahead) = far.or(plan.points.last().filter(|_| is_setting_out)) {
                face_along(actor, ahead.round() - self.at.round());
            }
            self.step_toward(actor, waypoint);
            next += usize::from(self.at == waypoint);
        }
        if next < plan.points.len() {
            self.intent = Intent::Follow { plan, next };
        } else {
            (actor.at, self.intent) = (plan.end, Intent::Stand);
            actor.set_moving(false);
        }
    }

    /// One tick under the arrow keys, as far as the floor test allows. `floor` is `None` for one who ignores it.
    pub fn steer(&mut self, actor: &mut Actor, heading: Point, floor: Option<&WalkableFloor<'_>>) {
        let [x_stride, y_stride] = stride(actor);
        let from = floor.map_or(self.at, |floor| self.footing(floor));
        let ahead = |x: i32, y: i32| {
            let axis = |at: f64, way: i32, stride: f64| (at + f64::from(way) * stride).clamp(-32768.0, 32767.0);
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

    /// As fast as it can without passing its speed on either axis.
    fn step_toward(&mut self, actor: &mut Actor, target: FinePoint) {
        let [x_stride, y_stride] = stride(actor);
        let ticks = ((target.x - self.at.x).abs() / x_stride).max((target.y - self.at.y).abs() / y_stride);
        if ticks > 0.0 {
            // The slack keeps a rounding error from costing a whole tick.
            let to = if ticks < 1.0 + 1e-9 { target } else { toward(self.at, target, 1.0 / ticks) };
            (self.behind, self.at, actor.at) = (Some(self.at), to, to.round().saturated());
        }
    }
}

fn stride(actor: &Actor) -> [f64; 2] {
    [actor.speed.x, actor.speed.y].map(|speed| f64::from(speed * i32::from(actor.scale)) / f64::from(FULL_SCALE))
}

fn toward(from: FinePoint, to: FinePoint, share: f64) -> FinePoint {
    let share = share.min(1.0);
    FinePoint { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share }
}

fn face_along(actor: &mut Actor, way: Point) {
    if way != Point::default() {
        actor.face(Facing::along(way.x, way.y));
    }
}

/// The farthest point on the way to `target` that is a whole number of pixels on, if there is any.
fn farthest_in_sight(floor: &WalkableFloor<'_>, from: FinePoint, target: FinePoint) -> Option<FinePoint> {
    let span = (target.x - from.x).abs().max((target.y - from.y).abs());
    let along = |pixels: u32| toward(from, target, f64::from(pixels) / span);
    let (mut seen, mut unseen) = (0, span.ceil() as u32 + 1);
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
