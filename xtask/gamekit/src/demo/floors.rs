//! The walk boxes and scale gradients of the four rooms. Boxes are numbered from 1, in the order written.

use crate::{Room, ScaleSlot, WalkBox};

/// A long quay with two islands in it, a lamp and a stack of cargo, to pass behind or in front of.
pub fn harbour() -> Room {
    let boxes = [
        WalkBox::quad([(28, 146), (140, 146), (140, 194), (10, 194)]).masked(2),
        WalkBox::rect(140, 146, 312, 194).masked(2),
        WalkBox::rect(312, 146, 348, 163).masked(1),
        WalkBox::rect(312, 174, 348, 194).masked(2),
        WalkBox::rect(348, 146, 410, 194).masked(2),
        WalkBox::rect(410, 146, 526, 160).masked(1),
        WalkBox::rect(410, 180, 526, 194).masked(2),
        WalkBox::quad([(526, 146), (612, 146), (630, 194), (526, 194)]).masked(2),
    ];
    floor(&boxes, ScaleSlot { from: (226, 146), to: (255, 168) })
}

/// A jetty, four line boxes that zigzag up the cliff, and the lighthouse's terrace.
pub fn stair() -> Room {
    let boxes = [
        WalkBox::quad([(20, 176), (96, 176), (96, 190), (12, 190)]),
        WalkBox::line((96, 184), (200, 148)),
        WalkBox::line((200, 148), (240, 148)),
        WalkBox::line((168, 114), (240, 148)),
        WalkBox::line((168, 114), (226, 86)),
        WalkBox::rect(226, 82, 292, 88),
    ];
    floor(&boxes, ScaleSlot { from: (110, 86), to: (230, 184) })
}

/// A street that runs away from the viewer to a far square.
pub fn street() -> Room {
    let boxes = [
        WalkBox::quad([(76, 160), (244, 160), (288, 196), (32, 196)]),
        WalkBox::quad([(116, 128), (204, 128), (244, 160), (76, 160)]),
        WalkBox::quad([(136, 112), (184, 112), (204, 128), (116, 128)]),
        WalkBox::quad([(142, 107), (178, 107), (184, 112), (136, 112)]),
    ];
    floor(&boxes, ScaleSlot { from: (44, 107), to: (255, 178) })
}

/// The chest is dragged onto box 2, which leaves box 3 as the way round. The door shuts on box 5, before corridor 6.
pub fn vault() -> Room {
    let boxes = [
        WalkBox::quad([(52, 146), (112, 146), (112, 192), (20, 192)]),
        WalkBox::rect(112, 162, 200, 192).masked(1),
        WalkBox::rect(112, 146, 200, 162).masked(1),
        WalkBox::quad([(200, 146), (280, 146), (304, 192), (200, 192)]),
        WalkBox::rect(238, 134, 258, 146),
        WalkBox::quad([(240, 116), (250, 116), (258, 134), (238, 134)]).masked(1),
    ];
    floor(&boxes, ScaleSlot { from: (156, 116), to: (255, 156) })
}

fn floor(boxes: &[WalkBox], scale: ScaleSlot) -> Room {
    let boxes = [WalkBox::SENTINEL].into_iter().chain(boxes.iter().map(|it| it.scaled_by(0))).collect();
    Room { boxes, scale_slots: vec![scale], ..Room::default() }
}
