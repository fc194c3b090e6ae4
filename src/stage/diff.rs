//! The first place where two runs differ: the two rule sets, or ours and another engine's trace.

use std::fmt;

use super::{Pose, Stage, TraceFile};
use crate::error::Result;
use crate::geometry::Segment;

/// The first row in which two traces differ. It displays as a report, with the box and the leg on each side.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Difference {
    /// The tick of that row.
    pub tick: u32,
    /// The actor of that row.
    pub actor: u16,
    sides: [Side; 2],
}

#[derive(Clone, Debug)]
struct Side {
    name: String,
    pose: Option<Pose>,
    leg: Option<Segment>,
}

impl Stage {
    /// Where this scenario first runs differently under the other rule set, if it ever does.
    pub fn compare_rules(&self) -> Result<Option<Difference>> {
        let ours = self.rewound();
        let theirs = ours.under_other_rules()?;
        let names = [&ours, &theirs].map(|run| run.scenario().rules.to_string());
        let their_poses = theirs.clone().into_poses().map(Ok);
        let Some(mut difference) = first_difference(names, ours.into_poses(), their_poses)? else { return Ok(None) };
        difference.sides[0].leg = self.leg_at(&difference);
        difference.sides[1].leg = theirs.leg_at(&difference);
        Ok(Some(difference))
    }

    /// Where the bytes of a trace file first differ from this scenario's trace, if they ever do.
    pub fn compare_trace(&self, trace: impl AsRef<[u8]>) -> Result<Option<Difference>> {
        self.compare_with(&TraceFile::parse(trace)?)
    }

    /// Where a trace first differs from this scenario's, if it ever does.
    pub fn compare_with(&self, trace: &TraceFile) -> Result<Option<Difference>> {
        let theirs = trace.poses.iter().copied().map(Ok).chain(trace.bad_row.clone().map(Err));
        let names = [self.scenario().rules.to_string(), "the file".into()];
        let mut difference = first_difference(names, self.rewound().into_poses(), theirs)?;
        if let Some(difference) = &mut difference {
            difference.sides[0].leg = self.leg_at(difference);
        }
        Ok(difference)
    }

    fn into_poses(self) -> impl Iterator<Item = Pose> {
        let mut run = Some(self);
        let next_tick = move || {
            let poses = Vec::from_iter(run.as_ref()?.actors());
            run.take_if(|run| !run.step());
            Some(poses)
        };
        std::iter::from_fn(next_tick).flatten()
    }

    /// The leg that the actor is on at that tick, or the one that it ended in that tick.
    fn leg_at(&self, &Difference { tick, actor, .. }: &Difference) -> Option<Segment> {
        let mut run = self.clone();
        [tick, tick.saturating_sub(1)].into_iter().find_map(|tick| {
            run.seek(tick);
            run.world().walker.leg(run.world().actor(actor)?)
        })
    }
}

fn first_difference(
    names: [String; 2],
    mut ours: impl Iterator<Item = Pose>,
    mut theirs: impl Iterator<Item = Result<Pose>>,
) -> Result<Option<Difference>> {
    loop {
        let poses = [ours.next(), theirs.next().transpose()?];
        let Some((tick, actor)) = poses.iter().flatten().map(|pose| (pose.tick, pose.actor)).min() else {
            return Ok(None);
        };
        if poses[0] != poses[1] {
            let side = |index: usize| {
                let pose = poses[index].filter(|pose| (pose.tick, pose.actor) == (tick, actor));
                Side { name: names[index].clone(), pose, leg: None }
            };
            return Ok(Some(Difference { tick, actor, sides: [side(0), side(1)] }));
        }
    }
}

impl Difference {
    fn columns(&self) -> Vec<&'static str> {
        let [Some(ours), Some(theirs)] = [self.sides[0].pose, self.sides[1].pose] else { return vec!["presence"] };
        let columns = [
            ("x", ours.at.x != theirs.at.x),
            ("y", ours.at.y != theirs.at.y),
            ("box", ours.walk_box != theirs.walk_box),
            ("scale", ours.scale != theirs.scale),
            ("facing", ours.facing != theirs.facing),
            ("moving", ours.is_moving != theirs.is_moving),
        ];
        columns.into_iter().filter(|column| column.1).map(|column| column.0).collect()
    }
}

impl fmt::Display for Difference {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "First difference: tick {}, actor {}, in {}", self.tick, self.actor, self.columns().join(", "))?;
        for Side { name, pose, leg } in &self.sides {
            write!(out, "\n  {name:9} ")?;
            let Some(pose) = pose else {
                out.write_str("has no such row")?;
                continue;
            };
            let place = pose.walk_box.map_or("ignoring boxes".into(), |id| format!("box {id}"));
            let motion = if pose.is_moving { "moving" } else { "standing" };
            write!(out, "at {}, {place}, scale {}, facing {}, {motion}", pose.at, pose.scale, pose.facing.letter())?;
            if let Some(leg) = leg {
                write!(out, ", on the leg from {} to {}", leg.from, leg.to)?;
            }
        }
        Ok(())
    }
}
