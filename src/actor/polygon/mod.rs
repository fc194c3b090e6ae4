//! The walker for polygon floors: shortest routes, or direct movement by arrow keys.

mod gait;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use self::gait::{Gait, Goal, Intent, Plan};
use super::{Actor, PerActor, Walker};
use crate::error::Result;
use crate::floor::polygons::Polygon;
use crate::floor::{BoxFloor, BoxId, FULL_SCALE, ScaleSlot};
use crate::geometry::{FinePoint, Point};
use crate::route::Course;
use crate::route::boxes::grogvm;
use crate::route::polygon::{Footprint, LivePolygons};

#[derive(Clone)]
pub(crate) struct PolygonWalker {
    pub floor: LivePolygons,
    /// Which of the polygons have a scale.
    scaled: Arc<[usize]>,
    /// The boxes of the room whose art is shown. They decide only what hides an actor, so a run is the same without.
    room: Option<Arc<BoxFloor>>,
    gaits: PerActor<Gait>,
    /// A polygon was switched in this tick, so the routes under way may be wrong.
    has_changed: bool,
}

impl PolygonWalker {
    pub fn new(polygons: Arc<[Polygon]>, room: Option<Arc<BoxFloor>>) -> Result<Self> {
        let scaled = (0..polygons.len()).filter(|&index| polygons[index].scale.is_some()).collect();
        Ok(Self { floor: LivePolygons::new(polygons)?, scaled, room, gaits: PerActor::default(), has_changed: false })
    }

    pub fn switch(&mut self, name: &str, on: bool) {
        self.has_changed |= self.floor.switch(name, on);
    }

    pub fn set_footprint(&mut self, actor: &mut Actor, footprint: Footprint) {
        actor.footprint = footprint;
        self.replan(actor);
    }

    /// `heading` is -1, 0 or 1 on each axis. It holds until the next order.
    pub fn steer(&mut self, actor: &mut Actor, heading: Point) {
        if heading == Point::default() {
            self.stop(actor);
        } else {
            self.gaits.of(actor).intent = Intent::Steer(heading);
        }
    }

    /// To the middle of the polygon, or as near to that as there is floor.
    pub fn walk_to_polygon(&mut self, actor: &mut Actor, name: &str) {
        if let Some(index) = self.floor.list.iter().position(|polygon| polygon.name == name) {
            self.set_out(actor, Goal { at: self.floor.list[index].middle(), polygon: Some(index) });
        }
    }

    /// The ends of the route that an actor is following, which decide the avoid polygons in its way.
    pub fn ends_of_route(&self, actor: &Actor) -> Vec<FinePoint> {
        match self.gaits.get(actor).map(|gait| &gait.intent) {
            Some(Intent::Follow { plan, .. }) => vec![plan.points[0], plan.goal.at.into()],
            _ => Vec::new(),
        }
    }

    fn plan(&self, actor: &Actor, goal: Goal) -> Plan {
        let gait = self.gaits.get(actor).cloned().unwrap_or_else(|| Gait::standing_at(actor.at));
        if actor.ignores_boxes {
            return Plan::straight(gait.at, goal, goal.at);
        }
        // Switching a polygon off can bare enough edges to take a floor past the limits. Nobody then moves.
        let planned = self.floor.with_router(actor.footprint, |router| gait.plan(router, goal));
        let mut plan = planned.unwrap_or_else(|_| Plan::straight(gait.at, goal, actor.at));
        if let Some(index) = goal.polygon {
            let reach = f64::from(actor.footprint.width + actor.footprint.depth) / 2.0 + 1.5;
            plan.reached = self.floor.list[index].gap_squared(plan.end()) <= reach * reach;
        }
        plan
    }

    fn set_out(&mut self, actor: &mut Actor, goal: Goal) {
        let plan = Arc::new(self.plan(actor, goal));
        self.gaits.of(actor).intent = Intent::Follow { plan, next: 1 };
        actor.set_moving(true);
    }

    fn replan(&mut self, actor: &mut Actor) {
        if let Intent::Follow { plan, .. } = &self.gaits.of(actor).intent {
            let goal = plan.goal;
            self.set_out(actor, goal);
        }
    }

    /// On a floor with no scales, a scale that was set stays.
    fn look_up_scale(&self, actor: &mut Actor) {
        if !actor.ignores_boxes && !self.scaled.is_empty() {
            actor.scale = self.probe(actor.at).1;
        }
    }
}

impl Walker for PolygonWalker {
    /// It stays where it is put, even off the floor. Its next walk leads back on.
    fn put(&mut self, actor: &mut Actor, at: Point) {
        self.stop(actor);
        *self.gaits.of(actor) = Gait::standing_at(at);
        (actor.at, actor.walk_box) = (at, None);
        self.look_up_scale(actor);
    }

    fn walk(&mut self, actor: &mut Actor, to: Point) {
        self.set_out(actor, Goal { at: to, polygon: None });
    }

    fn stop(&mut self, actor: &mut Actor) {
        self.gaits.of(actor).intent = Intent::Stand;
        actor.set_moving(false);
    }

    fn advance(&mut self, actors: &mut [Actor]) {
        let has_changed = std::mem::take(&mut self.has_changed);
        for actor in actors.iter_mut().filter(|actor| actor.is_here) {
            if has_changed {
                self.replan(actor);
            }
            let (gait, before) = (self.gaits.of(actor), actor.at);
            match gait.intent {
                Intent::Stand => {}
                Intent::Follow { .. } => gait.follow(actor),
                Intent::Steer(heading) if actor.ignores_boxes => gait.steer(actor, heading, None),
                Intent::Steer(heading) => {
                    let steered = self.floor.with_router(actor.footprint, |router| {
                        gait.steer(actor, heading, Some(&router.floor_ignoring_avoided()));
                    });
                    steered.unwrap_or_else(|_| self.stop(actor));
                }
            }
            if actor.at != before {
                self.look_up_scale(actor);
            }
        }
    }

    fn clamp(&self, point: Point) -> Point {
        let nearest = self
            .floor
            .with_router(Footprint::default(), |router| router.floor_for(&[point.into()]).nearest(point.into()));
        nearest.ok().flatten().map_or(point, |nearest| nearest.round())
    }

    fn route(&self, actor: &Actor, to: Point) -> Course {
        self.plan(actor, Goal { at: to, polygon: None }).course(actor.at, 1)
    }

    fn remaining(&self, actor: &Actor) -> Option<Course> {
        let Intent::Follow { plan, next } = &self.gaits.get(actor)?.intent else { return None };
        Some(plan.course(actor.at, *next))
    }

    #[cfg(feature = "inspector")]
    fn facts(&self, actor: &Actor) -> Vec<(&'static str, String)> {
        let Some(gait) = self.gaits.get(actor) else { return Vec::new() };
        let is_on_floor =
            self.floor.with_router(actor.footprint, |router| router.floor_ignoring_avoided().holds(gait.at));
        let mut facts = vec![
            ("true position", format!("{:.3}, {:.3}", gait.at.x, gait.at.y)),
            ("footprint", format!("{} × {}", actor.footprint.width, actor.footprint.depth)),
            (
                "floor",
                is_on_floor.map_or_else(|error| error.to_string(), |is| if is { "on it" } else { "off it" }.into()),
            ),
        ];
        match &gait.intent {
            Intent::Stand => {}
            Intent::Steer(heading) => {
                facts.push(("steering", format!("{heading}{}", if actor.is_moving { "" } else { ", blocked" })));
            }
            Intent::Follow { plan, next } => {
                let is_returning = plan.starts_off_floor && *next == 1;
                let note = if is_returning { ", back onto the floor" } else { "" };
                facts.push(("waypoint", format!("{next} of {}{note}", plan.points.len() - 1)));
                let short = || format!("ends short of {}, at {}", plan.goal.at, plan.end());
                facts.push(("route", if plan.reached { "reaches its goal".into() } else { short() }));
            }
        }
        facts
    }

    fn effort(&self) -> u64 {
        1 + self.scaled.iter().map(|&index| self.floor.list[index].points.len() as u64).sum::<u64>() / 32
    }

    fn mask(&self, actor: &Actor) -> u8 {
        let under = |room: &Arc<BoxFloor>| Some(room.get(grogvm::box_under(room, actor.at)?)?.mask);
        self.room.as_ref().and_then(under).unwrap_or(0)
    }

    /// The scale is that of the nearest polygon that has one.
    fn probe(&self, point: Point) -> (Option<BoxId>, u8) {
        let polygons = self.scaled.iter().map(|&index| &self.floor.list[index]);
        let slot =
            polygons.min_by_key(|polygon| polygon.gap_squared(point).to_bits()).and_then(|nearest| nearest.scale);
        let scale = slot.map(|slot| grogvm::scale_in_slot(ScaleSlot(slot), point.y).clamp(1, FULL_SCALE.into()) as u8);
        (None, scale.unwrap_or(FULL_SCALE))
    }
}
