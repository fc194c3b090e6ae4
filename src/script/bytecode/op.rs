//! The operations that both versions' instructions come to, grouped by what they address.
//!
//! Each is followed by its operands in order. `[…]` is a list, and `→` marks a result. The listing shows these names.

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Op {
    /// Takes its operands, and does nothing with them.
    Nothing,
    Value(ValueOp),
    /// a, b → a truth or a number
    Binary(BinaryOp),
    /// The same, on the low 16 bits of each side.
    Binary16(BinaryOp),
    Array(ArrayOp),
    String(StringOp),
    Script(ScriptOp),
    /// → whether the script must still wait
    WaitFor(WaitOp),
    Object(ObjectOp),
    Room(RoomOp),
    Boxes(BoxOp),
    Camera(CameraOp),
    Palette(PaletteOp),
    Actor(ActorOp),
    /// Acts on the actor that was last chosen.
    Chosen(SettingOp),
    /// Acts on the verb that was last chosen, unless it names verbs itself.
    Verb(VerbOp),
    Cursor(CursorOp),
    Print(Channel, PrintOp),
    Sound(SoundOp),
    Game(GameOp),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum ValueOp {
    /// n → n
    Copy,
    /// n → n, and pushes it too
    Duplicate,
    Not,
    Absolute,
    /// n, \[values\] → truth
    IsOneOf,
    /// i, \[values\] → value
    Choose,
    /// i, \[values\], other → value
    ChooseOr,
    /// min, max → n, by v6's formula
    RandomIn,
    /// max → n, by v5's formula
    Random,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum BinaryOp {
    Equal,
    Unequal,
    Greater,
    Less,
    AtMost,
    AtLeast,
    Add,
    Subtract,
    Multiply,
    Divide,
    And,
    Or,
    BitAnd,
    BitOr,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum ArrayOp {
    /// row, column → n
    Read,
    /// row, column, n
    Write,
    /// column
    Increment,
    Decrement,
    /// last row, last column
    MakeWords,
    MakeString,
    Free,
    /// start, and a text
    SetString,
    /// \[values\], start
    SetCells,
    /// row, \[values\], start
    SetRow,
    /// first, last
    Shuffle,
    /// \[values\] → the next of them
    Deal,
    /// room → array
    ListObjects,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum StringOp {
    /// string, and a text
    Store,
    /// to, from
    Copy,
    /// string, index, value
    SetByte,
    /// string, index → value
    Byte,
    /// string, length
    Make,
    /// string → pixels
    Width,
    /// string, and a file's name
    WriteFile,
    ReadFile,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum ScriptOp {
    /// options, script, \[arguments\]. Option 1 is freeze-proof, and 2 recursive.
    Start,
    Chain,
    /// script, \[arguments\]
    ChainWithSameOptions,
    /// options, object, verb, \[arguments\]
    StartObject,
    End,
    /// As `End`, but an object's script takes the object's other scripts with it.
    EndAll,
    Stop,
    StopObject,
    IsRunning,
    IsRoomCodeRunning,
    Yield,
    /// ticks
    YieldFor,
    /// jiffies
    Delay,
    /// These three take the low 16 bits of their operand.
    DelayJiffies,
    DelaySeconds,
    DelayMinutes,
    /// 0 to thaw
    Freeze,
    /// \[arguments\]
    BeginCutscene,
    EndCutscene,
    BeginOverride,
    EndOverride,
    /// verb, first object, second object
    Sentence,
    /// verb, first object, unused, second object
    SentenceWithPreposition,
    ClearSentences,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum WaitOp {
    /// These four take an actor. For the second, it need not exist.
    Actor,
    ActorIfAny,
    Drawing,
    Turn,
    Message,
    Camera,
    Sentence,
}

/// A "thing" is an object or an actor.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum ObjectOp {
    State,
    Owner,
    /// object, state
    SetState,
    /// object, owner
    SetOwner,
    /// object, \[classes\] → truth
    HasClasses,
    /// object, \[classes\]
    SetClasses,
    SetClassesLastFirst,
    /// object, room
    PickUp,
    PickUpUnlessCarried,
    /// owner, n → object
    Item,
    ItemCount,
    /// object, and a text
    Rename,
    /// object, verb → offset
    VerbEntry,
    /// x, y → object
    At,
    /// thing → n
    X,
    Y,
    Direction,
    Angle,
    /// thing, thing → distance
    Distance,
    ScaledDistance,
    /// thing, x, y → distance
    DistanceToPoint,
    /// x, y, x, y → distance
    DistanceOfPoints,
    /// thing → the nearest thing of a range
    Nearest,
    /// object, state
    Draw,
    /// object, x, y
    DrawAt,
    /// object, x, y, state. The others with its rectangle get state 0.
    DrawAlone,
    /// object, x, y, state
    Stamp,
    /// object, x, y, width, height, \[unused\]
    Overlay,
    /// object, room
    Float,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum RoomOp {
    Enter,
    /// object, room, x, y
    EnterWithEgo,
    /// room, \[numbers\]
    PseudoRooms,
    /// Counts as a visit to the room.
    Load,
    /// top, bottom
    Band,
    /// x1, y1, x2, y2, colour
    Fill,
    /// x, y → colour
    Pixel,
    /// 1 or 0
    Shake,
    /// The effect in, plus 256 times the effect out.
    Transitions,
    /// lights or width, height, whether it is the torch's size
    Lights,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum BoxOp {
    /// box, flags
    SetFlags,
    /// \[boxes\], flags
    SetFlagsOfAll,
    /// box, scale
    SetScale,
    /// box, slot
    UseScaleSlot,
    /// scale, y, scale, y, slot
    SetScaleSlot,
    RebuildMatrix,
    UseSet,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum CameraOp {
    JumpTo,
    PanTo,
    Follow,
    /// min, max
    Limits,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum PaletteOp {
    /// red, green, blue, index
    SetColour,
    /// level, first, last
    Brightness,
    /// red, green, blue, first, last
    Tint,
    Shadows,
    /// palette or string, first, last, ticks
    FadeToPalette,
    FadeToStrings,
    /// cycle, speed
    CycleSpeed,
    Use,
}

/// Each takes an actor first, but for `At` and `StopTalking`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum ActorOp {
    /// x, y, room. Room 255 keeps its room.
    Put,
    /// object, room
    PutAtObject,
    SetRoom,
    /// x, y
    Walk,
    WalkToObject,
    /// actor, gap
    WalkToActor,
    /// thing, gap
    WalkTo,
    Face,
    Animate,
    /// and a text
    Say,
    StopTalking,
    /// x, y → actor
    At,
    Room,
    Moving,
    /// 0 while it ignores boxes.
    Box,
    StoredBox,
    Costume,
    Elevation,
    Width,
    Scale,
    AnimationCounter,
    Direction,
    Layer,
    /// box → truth
    IsInBox,
    /// index → value
    Variable,
    Choose,
    /// As `Choose`, but the actor must exist.
    Change,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum SettingOp {
    Reset,
    New,
    Costume,
    Elevation,
    Width,
    Scale,
    /// x, y
    Scales,
    Speed,
    /// \[sounds\]
    Sounds,
    Sound,
    InitChore,
    WalkChore,
    StandChore,
    /// talk, stop talking
    TalkChores,
    UsualChores,
    Unused,
    /// index, colour
    Remap,
    TalkColour,
    AnimationSpeed,
    ShadowMode,
    Name,
    ZClip,
    IgnoreBoxes,
    FollowBoxes,
    /// x, y
    TextOffset,
    /// index, value
    Variable,
    /// 1 or 0
    IgnoreTurns,
    PauseWalk,
    Layer,
    Stop,
    /// angle
    TurnTo,
    FaceNow,
    TalkScript,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum VerbOp {
    Choose,
    New,
    Delete,
    On,
    Off,
    Dim,
    Centre,
    Name,
    /// The number of an array or a string.
    NameFrom,
    Image,
    /// object, room
    ImageFrom,
    Colour,
    LitColour,
    DimColour,
    Background,
    Key,
    /// x, y
    Position,
    Draw,
    /// first, last, group
    PutAway,
    BringBack,
    DeleteGroup,
    /// x, y → verb
    At,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum CursorOp {
    On,
    Off,
    CountUp,
    CountDown,
    InputOn,
    InputOff,
    InputCountUp,
    InputCountDown,
    Shape,
    /// object, room
    Image,
    /// x, y
    Hotspot,
    ClearColour,
    Charset,
    /// \[colours\]
    CharsetColours,
    LoadCharset,
    /// Takes operands that are for another game.
    Unused,
}

/// Each of the first four has settings of its own.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Channel {
    Talk,
    Text,
    Log,
    System,
    /// Talk with no speaker.
    Narrate,
    /// The one that the same v5 instruction began with.
    Print,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum PrintOp {
    /// Loads the settings from their defaults.
    Begin,
    /// The same, for a speaker.
    BeginAs,
    /// The same, for a speaker or the number of a channel.
    BeginOn,
    /// Makes the settings the defaults.
    Keep,
    /// x, y
    At,
    Colour,
    RightEdge,
    Centred,
    Left,
    Overhead,
    NoTalkChore,
    Show,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum SoundOp {
    Start,
    /// As `Start`, and sets the music timer to 0.
    StartAndResetTimer,
    Stop,
    StopAll,
    IsRunning,
    /// \[command, operands\]
    Command,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum GameOp {
    Restart,
    Pause,
    Quit,
    /// 1 to save or 2 to load, and a slot
    SaveOrLoad,
    /// Sets the date variables.
    Date,
    /// Loads, releases, locks or unlocks a resource, none of which needs doing.
    Resource,
    /// \[call, operands\]
    Do,
    Ask,
}
