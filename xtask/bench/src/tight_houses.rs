//! Crowds in narrow places: how many arrive, and how their walks compare with walking alone.

use gamekit::tight_houses::{TightHouse, Walk};
use walkbox::{Scenario, Stage};

use crate::errands::CROWDS;
use crate::measure::report;

const HOUSES: u32 = 30;
/// More than it would take the largest crowd to walk one at a time.
const TICKS: u32 = 8000;

/// How one person's walk went.
#[derive(Clone, Copy, Default)]
struct Journey {
    has_arrived: bool,
    /// The tick of its last step.
    ticks: f64,
    pixels: f64,
}

pub fn run() {
    for crowd in CROWDS {
        let mut full_houses = 0;
        let mut people = 0;
        // For each person who arrived, its journey in the crowd and alone.
        let mut arrivals = vec![];
        for house in (1..=HOUSES).map(TightHouse::new) {
            let together = journeys(&house, &house.walks, crowd);
            full_houses += u32::from(together.iter().all(|journey| journey.has_arrived));
            people += together.len();
            for (journey, &walk) in together.into_iter().zip(&house.walks).filter(|(it, _)| it.has_arrived) {
                arrivals.push([journey, journeys(&house, &[walk], crowd)[0]]);
            }
        }
        let ratio = |measure: fn(Journey) -> f64| {
            let [together, alone] = [0, 1].map(|run| arrivals.iter().map(|pair| measure(pair[run])).sum::<f64>());
            together / alone
        };
        let share = 100.0 * arrivals.len() as f64 / people as f64;
        let title = format!("{crowd}: people who end at their goal in tight houses");
        report(&title, share, &format!("% ({} of {people})", arrivals.len()));
        report("  houses in which all do", full_houses.into(), &format!("of {HOUSES}"));
        report("  length of their mean walk", ratio(|journey| journey.pixels), "times that alone");
        report("  time of their mean walk", ratio(|journey| journey.ticks), "times that alone");
    }
}

/// Runs until nobody has anything left to do.
fn journeys(house: &TightHouse, walks: &[Walk], crowd: &str) -> Vec<Journey> {
    let mut stage = Stage::new(&Scenario::parse(house.scenario(walks, crowd, TICKS)).unwrap(), None).unwrap();
    let mut journeys = vec![Journey::default(); walks.len()];
    let mut before: Vec<_> = stage.actors().map(|pose| pose.at).collect();
    while stage.actors().any(|pose| pose.is_moving) && stage.step() {
        for (index, pose) in stage.actors().enumerate() {
            let step = f64::from(pose.at.x - before[index].x).hypot((pose.at.y - before[index].y).into());
            let journey = &mut journeys[index];
            if step > 0.0 {
                journey.pixels += step;
                journey.ticks = pose.tick.into();
            }
            journey.has_arrived = [pose.at.x as u32, pose.at.y as u32] == walks[index].to;
            before[index] = pose.at;
        }
    }
    journeys
}
