//! The commands that bring a new room or actor to the state that a play has it in.

use std::sync::Arc;

use crate::actor::{Actor, ActorFlag, Chores, Turn, Walker};
use crate::floor::Floor;
use crate::scumm::ObjectId;
use crate::world::{ActorCommand, RoomCommand, World};

/// Whether an object of the room has a picture, so that its state shows.
pub(super) fn is_pictured(world: &World, id: ObjectId) -> bool {
    world.room.art.iter().flat_map(|art| &art.objects).any(|object| object.id == id && !object.images.is_empty())
}

/// What differs from the room as it is in the file.
pub(super) fn room(world: &World) -> Vec<RoomCommand> {
    let mut commands = Vec::new();
    if let (Some(live), Floor::Boxes(original)) = (world.walker.boxes(), &*world.room.floor) {
        let boxes = live.to_floor();
        if boxes != **original {
            commands.push(RoomCommand::Boxes { boxes: Arc::new(boxes) });
        }
        for &(id, required) in &live.facings {
            commands.push(RoomCommand::BoxFacing { id, facing: required.facing, either: Some(required.either_way) });
        }
    }
    for object in world.room.art.iter().flat_map(|art| &art.objects).filter(|object| !object.images.is_empty()) {
        let state = world.object_state(object.id, object.state);
        if state != object.state {
            commands.push(RoomCommand::ObjectState { object: object.id, state });
        }
    }
    commands
}

/// What turns `old`, who is not in the room, into `new`, but for its place.
pub(super) fn settings(old: &Actor, new: &Actor) -> Vec<ActorCommand> {
    let mut commands = Vec::new();
    let mut add_if = |differs: bool, command| commands.extend(differs.then_some(command));
    let has_new_costume = old.costume.number != new.costume.number;
    // Taking a costume off resets the chores, and any new costume resets the remaps.
    let old_chores =
        if has_new_costume && new.costume.number.is_none() { Chores::default() } else { old.costume.chores };
    add_if(has_new_costume, ActorCommand::Costume { costume: new.costume.number.unwrap_or(0) });
    add_if(old_chores != new.costume.chores, ActorCommand::Chores(new.costume.chores.into()));
    for ((&old_colour, &colour), index) in old.costume.remap.iter().zip(&new.costume.remap).zip(0..) {
        add_if(old_colour.filter(|_| !has_new_costume) != colour, ActorCommand::Remap { index, colour });
    }

    add_if(old.facing != new.facing, ActorCommand::Animate { chore: Turn::AtOnce.chore(new.facing) });
    add_if(old.speed != new.speed, ActorCommand::Speed { x: new.speed.x as u8, y: new.speed.y as u8 });
    add_if(old.scales() != new.scales(), ActorCommand::scales(new.scales()));
    add_if(old.elevation != new.elevation, ActorCommand::Elevation { elevation: new.elevation });
    add_if(old.z_clip != new.z_clip, ActorCommand::ZClip { plane: new.z_clip });
    add_if(!old.ignores_boxes && new.ignores_boxes, ActorCommand::IgnoreBoxes);
    add_if(old.ignores_boxes && !new.ignores_boxes, ActorCommand::FollowBoxes);
    for name in ActorFlag::ALL {
        add_if(old.flags.has(name) != new.flags.has(name), ActorCommand::Flag { name, on: new.flags.has(name) });
    }
    commands
}

/// What puts an actor where it stands, and sends it on its way if it is walking.
pub(super) fn stance(actor: &Actor, walker: &dyn Walker) -> Vec<ActorCommand> {
    let mut commands = vec![ActorCommand::Put { x: actor.at.x as i16, y: actor.at.y as i16, room: None }];
    // A put chooses among boxes that overlap, and gives the actor that box's scale.
    if !actor.ignores_boxes && walker.probe(actor.at) != (actor.walk_box, actor.scale) {
        commands.push(ActorCommand::Presence { here: true, walk_box: actor.walk_box });
        commands.push(ActorCommand::scales(actor.scales()));
    }
    if let Some(to) = walker.remaining(actor).and_then(|route| route.points.last().copied()) {
        commands.push(ActorCommand::Walk { x: to.x as i16, y: to.y as i16, facing: None });
    }
    commands
}
