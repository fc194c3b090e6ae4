//! A house from above: a backdrop of floors, furniture and walls, and over it the doors and people, which move.

mod building;
mod furniture;
mod paint;
mod people;

use super::Frame;
use crate::actor::house::Crowd;
use crate::floor::house::HouseLayout;

pub(super) fn paint_backdrop(frame: &mut Frame, layout: &HouseLayout) {
    frame.palette = paint::palette();
    frame.pixels.fill(0);
    building::draw_floors(frame, layout);
    // Rugs and ponds lie under everything, wherever they come in the list.
    let (flat, upright): (Vec<_>, Vec<_>) = layout.house.objects.iter().partition(|object| furniture::is_flat(object));
    for object in flat {
        furniture::draw(frame, object);
    }
    building::draw_wall_shadows(frame, layout);
    for object in upright {
        furniture::draw(frame, object);
    }
    building::draw_walls(frame, layout);
}

pub(super) fn draw_doors_and_people(frame: &mut Frame, crowd: &Crowd) {
    for lane in 0..crowd.layout().lane_count() {
        building::draw_door(frame, crowd, lane);
    }
    for person in &crowd.people {
        people::draw(frame, person);
    }
}
