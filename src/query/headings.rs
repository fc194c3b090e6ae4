//! Finds the columns of a start and a goal by their headings, such as `sx`, `x1`, `From X` or `goal_col`.

use crate::table::plain_heading;

const START_WORDS: [&str; 12] =
    ["s", "start", "from", "source", "src", "origin", "begin", "a", "von", "depart", "départ", "inicio"];
const GOAL_WORDS: [&str; 16] = [
    "g",
    "goal",
    "to",
    "t",
    "target",
    "d",
    "dest",
    "destination",
    "dst",
    "e",
    "end",
    "b",
    "ziel",
    "nach",
    "fin",
    "arrivée",
];
/// Only this many columns are looked at, since every two are compared.
const MAX_COLUMNS: usize = 256;

pub(super) struct QueryColumns {
    /// Those of the start's x and y, then of the goal's.
    pub columns: [usize; 4],
    /// Whether the headings left it to their order which end is the start.
    pub is_guess: bool,
}

/// Two headings that differ only in an `x` and a `y`.
struct Pair {
    columns: [usize; 2],
    /// The rest of the heading.
    label: String,
}

pub(super) fn find(headings: &[String]) -> Option<QueryColumns> {
    let pairs = pairs(headings);
    // The words are in order of preference, so `sx` wins over `ax`.
    let labelled = |words: &[&str]| words.iter().find_map(|word| pairs.iter().position(|pair| pair.label == *word));
    let mut numbered = Vec::from_iter((0..pairs.len()).filter(|&index| pairs[index].number().is_some()));
    numbered.sort_by_key(|&index| pairs[index].number());
    let (start, goal, is_guess) = match (labelled(&START_WORDS), labelled(&GOAL_WORDS), &numbered[..]) {
        (Some(start), Some(goal), _) | (_, _, &[start, goal]) => (start, goal, false),
        _ if pairs.len() != 2 => return None,
        (Some(start), None, _) => (start, 1 - start, false),
        (None, Some(goal), _) => (1 - goal, goal, false),
        _ => (0, 1, true),
    };
    let ([sx, sy], [gx, gy]) = (pairs[start].columns, pairs[goal].columns);
    Some(QueryColumns { columns: [sx, sy, gx, gy], is_guess })
}

impl Pair {
    /// The number of `x1` or `p2x`.
    fn number(&self) -> Option<u32> {
        self.label.trim_start_matches(char::is_alphabetic).parse().ok()
    }
}

fn pairs(headings: &[String]) -> Vec<Pair> {
    let by_axis =
        |heading: &String| plain_heading(heading).replace("column", "x").replace("col", "x").replace("row", "y");
    let mut names: Vec<String> = headings.iter().take(MAX_COLUMNS).map(by_axis).collect();
    let mut pairs = Vec::new();
    for x_column in 0..names.len() {
        let name = names[x_column].clone();
        for (at, _) in name.match_indices('x').take(2) {
            let (before, after) = (&name[..at], &name[at + 1..]);
            let partner = format!("{before}y{after}");
            if let Some(y_column) = names.iter().position(|other| *other == partner) {
                // The headings may be `x y x y`, so a column that has been paired is put out of the running.
                names[y_column].clear();
                let label = format!("{before}{after}").replace("position", "").replace("pos", "");
                pairs.push(Pair { columns: [x_column, y_column], label });
                break;
            }
        }
    }
    pairs
}
