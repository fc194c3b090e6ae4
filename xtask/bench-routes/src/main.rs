//! Times the polygon router against the polyanya crate, on the same floor and queries, in one run.
//!
//! `bench-routes FLOOR.json QUERIES.tsv [FLOOR.mesh]`. Without a mesh, only Walkbox is timed.

use std::error::Error;
use std::hint::black_box;
use std::{env, fs};

use cpu_time::ThreadTime;
use glam::Vec2;
use peak_alloc::PeakAlloc;
use polyanya::{Mesh, PolyanyaFile};
use walkbox::{Footprint, Point, Polygon, Router, RouterKind};

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

/// Each side's best round counts. The rounds alternate, so that both meet the same load on the machine.
const ROUNDS: usize = 3;
/// A round repeats a short list of queries until it has asked this many.
const QUERIES_A_ROUND: usize = 2_500;

type Result<T> = std::result::Result<T, Box<dyn Error>>;
type Query = [Point; 2];

struct Prepared<T> {
    value: T,
    seconds: f64,
    kept_mb: f64,
    peak_mb: f64,
}

fn main() -> Result<()> {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let [floor, queries, mesh @ ..] = &arguments[..] else {
        return Err("usage: bench-routes FLOOR.json QUERIES.tsv [FLOOR.mesh]".into());
    };
    let mut floor: serde_json::Value = serde_json::from_slice(&fs::read(floor)?)?;
    let polygons: Vec<Polygon> = serde_json::from_value(floor["floor"]["polygons"].take())?;
    let queries = read_queries(&fs::read_to_string(queries)?)?;

    let mut ours = prepare(|| Ok(Router::over_polygons(&polygons, RouterKind::Polygon, Footprint::default())?))?;
    let mut our_length = |[start, goal]: Query| ours.value.route(start, goal).map_or(f64::NAN, |route| route.length());
    let Some(mesh) = mesh.first() else {
        let query = (0..ROUNDS).map(|_| mean_seconds(&queries, &mut our_length)).fold(f64::MAX, f64::min);
        report("walkbox", &ours, query);
        return Ok(());
    };

    let bytes = fs::read(mesh)?;
    let theirs = prepare(|| Ok(Mesh::try_from(PolyanyaFile::from_bytes(&bytes))?))?;
    let mut their_length = |query: Query| {
        let [start, goal] = query.map(|end| Vec2::new(end.x as f32, end.y as f32));
        theirs.value.path(start, goal).map_or(f64::NAN, |path| path.length.into())
    };
    let agreed = queries.iter().filter(|&&query| (our_length(query) - their_length(query)).abs() < 0.01).count();
    let (mut our_query, mut their_query) = (f64::MAX, f64::MAX);
    for _ in 0..ROUNDS {
        our_query = our_query.min(mean_seconds(&queries, &mut our_length));
        their_query = their_query.min(mean_seconds(&queries, &mut their_length));
    }

    report("walkbox", &ours, our_query);
    report("polyanya", &theirs, their_query);
    println!("the lengths agree on {agreed} of {} queries", queries.len());
    println!("a walkbox query is {:.1} times as fast", their_query / our_query);
    println!("walkbox's preparation costs {:.0} polyanya queries", ours.seconds / their_query);
    Ok(())
}

fn read_queries(text: &str) -> Result<Vec<Query>> {
    let row = |line: &str| {
        let numbers = line.split_whitespace().take(4).map(str::parse).collect::<std::result::Result<Vec<i32>, _>>()?;
        let [sx, sy, gx, gy] = numbers[..] else { return Err(format!("`{line}` is not `sx sy gx gy`").into()) };
        Ok([Point::new(sx, sy), Point::new(gx, gy)])
    };
    let queries: Vec<Query> = text.lines().skip(1).map(row).collect::<Result<_>>()?;
    if queries.is_empty() { Err("there are no queries".into()) } else { Ok(queries) }
}

fn prepare<T>(build: impl Fn() -> Result<T>) -> Result<Prepared<T>> {
    let mut seconds = f64::MAX;
    for _ in 0..ROUNDS {
        let clock = ThreadTime::now();
        black_box(build()?);
        seconds = seconds.min(clock.elapsed().as_secs_f64());
    }
    HEAP.reset_peak_usage();
    let before = HEAP.current_usage();
    let value = build()?;
    let [kept_mb, peak_mb] = [HEAP.current_usage(), HEAP.peak_usage()].map(|bytes| (bytes - before) as f64 / 1e6);
    Ok(Prepared { value, seconds, kept_mb, peak_mb })
}

fn mean_seconds(queries: &[Query], length: &mut dyn FnMut(Query) -> f64) -> f64 {
    let count = QUERIES_A_ROUND.next_multiple_of(queries.len());
    let clock = ThreadTime::now();
    for &query in queries.iter().cycle().take(count) {
        black_box(length(black_box(query)));
    }
    clock.elapsed().as_secs_f64() / count as f64
}

fn report<T>(name: &str, prepared: &Prepared<T>, query_seconds: f64) {
    let Prepared { seconds, kept_mb, peak_mb, .. } = prepared;
    let (query, preparation) = (query_seconds * 1e6, seconds * 1e3);
    println!("{name:9} query {query:.2} µs, preparation {preparation:.2} ms, heap {kept_mb:.2} MB (peak {peak_mb:.2})");
}
