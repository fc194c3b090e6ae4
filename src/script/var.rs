//! The global variables that the engine itself reads or writes, under the names that the community knows them by.

/// One more than the highest of them.
pub(crate) const COUNT: usize = 130;

/// Makes a constant of each name, and for each group a table of them.
macro_rules! variables {
    ($($table:ident { $($name:ident = $number:literal,)* })*) => {
        $($(
            #[cfg_attr(not(feature = "inspector"), allow(dead_code, reason = "some are only named in listings"))]
            pub(crate) const $name: usize = $number;
        )*)*
        $(
            #[cfg(feature = "inspector")]
            const $table: &[(usize, &str)] = &[$(($name, concat!("VAR_", stringify!($name)))),*];
        )*
    };
}

variables! {
    IN_BOTH {
        SCRATCH = 0,
        EGO = 1,
        CAMERA_POS_X = 2,
        HAVE_MSG = 3,
        ROOM = 4,
        OVERRIDE = 5,
        MACHINE_SPEED = 6,
        ME = 7,
        NUM_ACTOR = 8,
        CURRENT_LIGHTS = 9,
        CURRENTDRIVE = 10,
        TMR_1 = 11,
        TMR_2 = 12,
        TMR_3 = 13,
        MUSIC_TIMER = 14,
        ACTOR_RANGE_MIN = 15,
        ACTOR_RANGE_MAX = 16,
        CAMERA_MIN_X = 17,
        CAMERA_MAX_X = 18,
        TIMER_NEXT = 19,
        VIRT_MOUSE_X = 20,
        VIRT_MOUSE_Y = 21,
        ROOM_RESOURCE = 22,
        LAST_SOUND = 23,
        CUTSCENEEXIT_KEY = 24,
        TALK_ACTOR = 25,
        CAMERA_FAST_X = 26,
        SCROLL_SCRIPT = 27,
        ENTRY_SCRIPT = 28,
        ENTRY_SCRIPT2 = 29,
        EXIT_SCRIPT = 30,
        EXIT_SCRIPT2 = 31,
        VERB_SCRIPT = 32,
        SENTENCE_SCRIPT = 33,
        INVENTORY_SCRIPT = 34,
        CUTSCENE_START_SCRIPT = 35,
        CUTSCENE_END_SCRIPT = 36,
        CHARINC = 37,
        WALKTO_OBJ = 38,
        DEBUGMODE = 39,
        HEAPSPACE = 40,
        RESTART_KEY = 42,
        PAUSE_KEY = 43,
        MOUSE_X = 44,
        MOUSE_Y = 45,
        TIMER = 46,
        TIMER_TOTAL = 47,
        SOUNDCARD = 48,
        VIDEOMODE = 49,
        MAINMENU_KEY = 50,
        FIXEDDISK = 51,
        CURSORSTATE = 52,
        USERPUT = 53,
        SOUNDRESULT = 56,
        TALKSTOP_KEY = 57,
        FADE_DELAY = 59,
        INPUTMODE = 67,
        ROOM_FLAG = 70,
        GAME_LOADED = 71,
        NEW_ROOM = 72,
    }
    IN_V5 {
        TALK_STRING_Y = 54,
        NOSUBTITLES = 60,
    }
    IN_V6 {
        ROOM_WIDTH = 41,
        ROOM_HEIGHT = 54,
        VOICE_MODE = 60,
        SAVELOAD_SCRIPT = 61,
        SAVELOAD_SCRIPT2 = 62,
        LEFTBTN_HOLD = 74,
        RIGHTBTN_HOLD = 75,
        EMSSPACE = 76,
        RANDOM_NR = 118,
        TIMEDATE_YEAR = 119,
        TIMEDATE_HOUR = 125,
        TIMEDATE_MINUTE = 126,
        TIMEDATE_DAY = 128,
        TIMEDATE_MONTH = 129,
    }
}

#[cfg(feature = "inspector")]
pub(crate) fn name(number: usize, version: crate::scumm::Version) -> Option<&'static str> {
    let own = if version == crate::scumm::Version::V5 { IN_V5 } else { IN_V6 };
    IN_BOTH.iter().chain(own).find(|(known, _)| *known == number).map(|&(_, name)| name)
}
