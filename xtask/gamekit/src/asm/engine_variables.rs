//! The variables that the engine reads or writes, which every source knows by name.

use crate::Version;

/// The first number that neither version's engine uses.
pub const FIRST_FREE: u16 = 130;

const BOTH: &[(u16, &str)] = &[
    (0, "SCRATCH"),
    (1, "EGO"),
    (2, "CAMERA_POS_X"),
    (3, "HAVE_MSG"),
    (4, "ROOM"),
    (5, "OVERRIDE"),
    (9, "CURRENT_LIGHTS"),
    (11, "TMR_1"),
    (12, "TMR_2"),
    (13, "TMR_3"),
    (14, "MUSIC_TIMER"),
    (15, "ACTOR_RANGE_MIN"),
    (16, "ACTOR_RANGE_MAX"),
    (17, "CAMERA_MIN_X"),
    (18, "CAMERA_MAX_X"),
    (19, "TIMER_NEXT"),
    (20, "VIRT_MOUSE_X"),
    (21, "VIRT_MOUSE_Y"),
    (22, "ROOM_RESOURCE"),
    (23, "LAST_SOUND"),
    (24, "CUTSCENEEXIT_KEY"),
    (25, "TALK_ACTOR"),
    (26, "CAMERA_FAST_X"),
    (27, "SCROLL_SCRIPT"),
    (28, "ENTRY_SCRIPT"),
    (29, "ENTRY_SCRIPT2"),
    (30, "EXIT_SCRIPT"),
    (31, "EXIT_SCRIPT2"),
    (32, "VERB_SCRIPT"),
    (33, "SENTENCE_SCRIPT"),
    (34, "INVENTORY_SCRIPT"),
    (35, "CUTSCENE_START_SCRIPT"),
    (36, "CUTSCENE_END_SCRIPT"),
    (37, "CHARINC"),
    (38, "WALKTO_OBJ"),
    (39, "DEBUGMODE"),
    (42, "RESTART_KEY"),
    (43, "PAUSE_KEY"),
    (44, "MOUSE_X"),
    (45, "MOUSE_Y"),
    (46, "TIMER"),
    (47, "TIMER_TOTAL"),
    (48, "SOUNDCARD"),
    (50, "MAINMENU_KEY"),
    (52, "CURSORSTATE"),
    (53, "USERPUT"),
    (56, "SOUNDRESULT"),
    (57, "TALKSTOP_KEY"),
    (59, "FADE_DELAY"),
    (70, "ROOM_FLAG"),
    (71, "GAME_LOADED"),
    (72, "NEW_ROOM"),
];

const V5: &[(u16, &str)] = &[(54, "TALK_STRING_Y"), (60, "NOSUBTITLES")];

const V6: &[(u16, &str)] = &[
    (41, "ROOM_WIDTH"),
    (54, "ROOM_HEIGHT"),
    (60, "VOICE_MODE"),
    (61, "SAVELOAD_SCRIPT"),
    (62, "SAVELOAD_SCRIPT2"),
    (74, "LEFTBTN_HOLD"),
    (75, "RIGHTBTN_HOLD"),
    (118, "RANDOM_NR"),
    (119, "TIMEDATE_YEAR"),
    (125, "TIMEDATE_HOUR"),
    (126, "TIMEDATE_MINUTE"),
    (128, "TIMEDATE_DAY"),
    (129, "TIMEDATE_MONTH"),
];

pub fn of(version: Version) -> impl Iterator<Item = (u16, &'static str)> {
    let own = match version {
        Version::V5 => V5,
        Version::V6 => V6,
    };
    BOTH.iter().chain(own).copied()
}
