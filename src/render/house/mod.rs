//! A house from above: a backdrop of floors, furniture and walls, and over it the doors and people, which move.

mod building;
mod furniture;
mod paint;
mod people;

use super::Frame;
use crate::actor::house::Crowd;
use crate::floor::house::Layout;

pub(super) fn paint_backdrop(frame: &mut Frame, layout: &Layout) {
    frame.palette = paint::palette();
    frame.pixels.fill(0);
    building::floors(frame, layout);
    let objects = &layout.house.objects;
    // Rugs and ponds lie under everything, wherever they come in the list.
    let is_flat = |object: &&_| furniture::is_flat(object);
    objects.iter().filter(is_flat).for_each(|object| furniture::draw(frame, object));
    building::wall_shadows(frame, layout);
    objects.iter().filter(|object| !is_flat(object)).for_each(|object| furniture::draw(frame, object));
    building::walls(frame, layout);
}

pub(super) fn draw_life(frame: &mut Frame, crowd: &Crowd) {
    for (index, way) in crowd.layout().ways.iter().enumerate().step_by(2) {
        building::door(frame, crowd, way, crowd.is_lane_in_use(index));
    }
    crowd.people.iter().for_each(|person| people::draw(frame, person));
}
