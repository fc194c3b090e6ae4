//! The state of one lane of a portal, which people use in one direction at a time.

/// Tiles that could be walked in the time that one person takes at a door.
const TOLL_A_PERSON: i32 = 2;
/// Someone who has booked a door is surer to be met there than someone who only means to use it.
const TOLL_A_BOOKING: i32 = 3;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct LaneState {
    /// The direction in which people are being admitted, as `ExitId::direction` gives it.
    pub direction: usize,
    /// How many people in a row have been admitted in that direction.
    pub admitted_in_a_row: u8,
    /// How many people stand in the queues at the lane's two ends.
    pub queue_length: i32,
    /// In a planned crowd, how many people have booked the lane and not yet come through.
    pub bookings: i32,
    /// In a planned crowd, how many more people mean to use the lane.
    pub intentions: i32,
    /// In a planned crowd, the number of the person who booked the lane last, and so set its `direction`.
    pub last_booker: u16,
    /// Whether someone is in the lane, or about to be.
    pub is_in_use: bool,
}

impl LaneState {
    /// The tiles that the queues or the bookings add to the cost of the door.
    pub fn toll(&self) -> i32 {
        self.queue_length * TOLL_A_PERSON + self.bookings * TOLL_A_BOOKING + self.intentions * TOLL_A_PERSON
    }
}
