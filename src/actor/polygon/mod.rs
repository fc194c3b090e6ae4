//! The walker for polygon floors: shortest routes, or direct movement by arrow keys.

mod motion;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use self::motion::{ExactRoute, Goal, Intent, Motion};
use super::{Actor, PerActor, Walker};
use crate::error::Result;
use crate::floor::polygons::Polygon;
use crate::floor::{BoxFloor, BoxId, FULL_SCALE, ScaleSlot};
use crate::geometry::{FinePoint, Point};
use crate::route::PlannedRoute;
use crate::route::boxes::grogvm;
use crate::route::polygon::{Cost, Footprint, LivePolygons};

#[derive(Clone)]
pub(crate) struct PolygonWalker {
    pub floor: LivePolygons,
    /// The indices of the polygons that have a scale.
    scaled: Arc<[usize]>,
    /// The boxes of the room whose art is shown. They decide only what hides an actor, never how it moves.
    room: Option<Arc<BoxFloor>>,
    motions: PerActor<Motion>,
    /// Whether a polygon was switched in this tick, so that the routes under way may be wrong.
    needs_replanning: bool,
}

impl PolygonWalker {
    pub fn new(polygons: Arc<[Polygon]>, room: Option<Arc<BoxFloor>>) -> Result<Self> {
        let scaled = (0..polygons.len()).filter(|&index| polygons[index].scale.is_some()).collect();
        Ok(Self {
            floor: LivePolygons::new(polygons)?,
            scaled,
            room,
            motions: PerActor::default(),
            needs_replanning: false,
        })
    }

    pub fn switch(&mut self, name: &str, on: bool) {
        self.needs_replanning |= self.floor.switch(name, on);
    }

    pub fn set_footprint(&mut self, actor: &mut Actor, footprint: Footprint) {
        actor.footprint = footprint;
        self.replan(actor);
    }

    /// Moves the actor by `heading`, which is -1, 0 or 1 on each axis, until its next command.
    pub fn steer(&mut self, actor: &mut Actor, heading: Point) {
        if heading == Point::default() {
            self.stop(actor);
        } else {
            self.motions.of(actor).intent = Intent::Steer(heading);
        }
    }

    /// Walks to the first polygon with this name: to its nearest point, or else toward its middle.
    pub fn walk_to_polygon(&mut self, actor: &mut Actor, name: &str, is_nearest: bool) {
        if let Some(index) = self.floor.list.iter().position(|polygon| polygon.name == name) {
            let polygon = &self.floor.list[index];
            let at = if is_nearest { polygon.closest_point(actor.at).round() } else { polygon.middle() };
            self.start_walk(actor, Goal { at, polygon: Some(index), is_nearest });
        }
    }

    /// The ends of the route that an actor is following, which decide the avoid polygons in its way.
    pub fn ends_of_route(&self, actor: &Actor) -> Vec<FinePoint> {
        match self.motions.get(actor).map(|motion| &motion.intent) {
            Some(Intent::Follow { plan, .. }) => vec![plan.points[0], plan.goal.at.into()],
            _ => Vec::new(),
        }
    }

    fn plan(&self, actor: &Actor, goal: Goal) -> ExactRoute {
        let motion = self.motions.get(actor).cloned().unwrap_or_else(|| Motion::standing_at(actor.at));
        if actor.ignores_boxes {
            return ExactRoute::straight(motion.at, goal, goal.at);
        }
        // Switching a polygon off can bare enough edges to take a floor past the limits. Nobody then moves.
        let planned = self.floor.search(actor.footprint, |router| match goal.polygon {
            Some(index) if goal.is_nearest => motion.plan_to_nearest(router, goal, &self.floor.list[index]),
            _ => motion.plan(router, goal),
        });
        let mut plan = planned.unwrap_or_else(|_| ExactRoute::straight(motion.at, goal, actor.at));
        if let Some(index) = goal.polygon {
            // An actor has arrived when its footprint touches the polygon, give or take rounding.
            let reach = f64::from(actor.footprint.width + actor.footprint.depth) / 2.0 + 1.5;
            plan.reached = self.floor.list[index].gap_squared(plan.end) <= reach * reach;
        }
        plan
    }

    fn start_walk(&mut self, actor: &mut Actor, goal: Goal) {
        let plan = Arc::new(self.plan(actor, goal));
        self.motions.of(actor).intent = Intent::Follow { plan, next: 1 };
        actor.set_moving(true);
    }

    fn replan(&mut self, actor: &mut Actor) {
        if let Intent::Follow { plan, .. } = &self.motions.of(actor).intent {
            let goal = plan.goal;
            self.start_walk(actor, goal);
        }
    }

    /// Gives the actor the scale of its position. On a floor with no scales, it keeps the one that it has.
    fn look_up_scale(&self, actor: &mut Actor) {
        if !actor.ignores_boxes && !self.scaled.is_empty() {
            actor.scale = self.probe(actor.at).1;
        }
    }
}

impl Walker for PolygonWalker {
    /// The actor stays where it is put, even off the floor. Its next walk leads back on.
    fn put(&mut self, actor: &mut Actor, at: Point) {
        self.stop(actor);
        *self.motions.of(actor) = Motion::standing_at(at);
        actor.at = at;
        actor.walk_box = None;
        self.look_up_scale(actor);
    }

    fn walk(&mut self, actor: &mut Actor, to: Point) {
        self.start_walk(actor, Goal::point(to));
    }

    fn stop(&mut self, actor: &mut Actor) {
        self.motions.of(actor).intent = Intent::Stand;
        actor.set_moving(false);
    }

    fn advance(&mut self, actors: &mut [Actor]) {
        let needs_replanning = std::mem::take(&mut self.needs_replanning);
        for actor in actors.iter_mut().filter(|actor| actor.is_here) {
            if needs_replanning {
                self.replan(actor);
            }
            let before = actor.at;
            let motion = self.motions.of(actor);
            match motion.intent {
                Intent::Stand => {}
                Intent::Follow { .. } => motion.follow(actor),
                Intent::Steer(heading) if actor.ignores_boxes => motion.steer(actor, heading, None),
                Intent::Steer(heading) => {
                    let steered = self.floor.with_router(actor.footprint, |router| {
                        motion.steer(actor, heading, Some(&router.floor_ignoring_avoided()));
                    });
                    if steered.is_err() {
                        self.stop(actor);
                    }
                }
            }
            if actor.at != before {
                self.look_up_scale(actor);
            }
        }
    }

    fn clamp(&self, point: Point) -> Point {
        let fine = FinePoint::from(point);
        match self.floor.with_router(Footprint::default(), |router| router.floor_for(&[fine]).nearest(fine)) {
            Ok(Some(nearest)) => nearest.round(),
            Ok(None) | Err(_) => point,
        }
    }

    fn route(&self, actor: &Actor, to: Point) -> PlannedRoute {
        self.plan(actor, Goal::point(to)).to_planned(actor.at, 1)
    }

    fn remaining(&self, actor: &Actor) -> Option<PlannedRoute> {
        let Intent::Follow { plan, next } = &self.motions.get(actor)?.intent else { return None };
        Some(plan.to_planned(actor.at, *next))
    }

    #[cfg(feature = "inspector")]
    fn facts(&self, actor: &Actor) -> Vec<(&'static str, String)> {
        let Some(motion) = self.motions.get(actor) else { return Vec::new() };
        let is_on_floor =
            self.floor.with_router(actor.footprint, |router| router.floor_ignoring_avoided().holds(motion.at));
        let floor = match is_on_floor {
            Ok(true) => "on it".into(),
            Ok(false) => "off it".into(),
            Err(error) => error.to_string(),
        };
        let mut facts = vec![
            ("true position", format!("{:.3}, {:.3}", motion.at.x, motion.at.y)),
            ("footprint", format!("{} × {}", actor.footprint.width, actor.footprint.depth)),
            ("floor", floor),
        ];
        match &motion.intent {
            Intent::Stand => {}
            Intent::Steer(heading) => {
                facts.push(("steering", format!("{heading}{}", if actor.is_moving { "" } else { ", blocked" })));
            }
            Intent::Follow { plan, next } => {
                let is_returning = plan.starts_off_floor && *next == 1;
                let note = if is_returning { ", back onto the floor" } else { "" };
                facts.push(("waypoint", format!("{next} of {}{note}", plan.points.len() - 1)));
                let short = || format!("ends short of {}, at {}", plan.goal.at, plan.end);
                facts.push(("route", if plan.reached { "reaches its goal".into() } else { short() }));
            }
        }
        facts
    }

    /// Looking up a scale goes over every edge of the polygons that have one.
    fn effort(&self) -> u64 {
        let edges: usize = self.scaled.iter().map(|&index| self.floor.list[index].points.len()).sum();
        1 + edges as u64 / 32
    }

    fn polygon_cost(&self, footprint: Footprint) -> Result<Cost> {
        self.floor.cost(footprint)
    }

    fn mask(&self, actor: &Actor) -> u8 {
        let Some(boxes) = &self.room else { return 0 };
        let under = grogvm::box_under(boxes, actor.at).and_then(|id| boxes.get(id));
        under.map_or(0, |walk_box| walk_box.mask)
    }

    /// The scale is that of the nearest polygon that has one.
    fn probe(&self, point: Point) -> (Option<BoxId>, u8) {
        let polygons = self.scaled.iter().map(|&index| &self.floor.list[index]);
        // Positive floats are ordered as their bits are.
        let nearest = polygons.min_by_key(|polygon| polygon.gap_squared(point).to_bits());
        let Some(stops) = nearest.and_then(|polygon| polygon.scale) else { return (None, FULL_SCALE) };
        let scale = grogvm::scale_in_slot(ScaleSlot(stops), point.y);
        (None, scale.clamp(1, FULL_SCALE.into()) as u8)
    }
}
