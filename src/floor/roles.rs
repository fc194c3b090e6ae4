//! What the name of a layer or a shape says that it is for. SVG and Tiled have no other way to mark a floor.

use super::polygons::PolygonKind;

/// A word counts if it starts with one of these, so `collision` and `colliders` both do.
const BARRED_STEMS: [&str; 11] =
    ["colli", "obstac", "obstruct", "block", "barred", "barrier", "solid", "impassa", "unwalk", "nonwalk", "nowalk"];
const ALLOWED_STEMS: [&str; 5] = ["walk", "navig", "navmesh", "allowed", "passable"];
/// Words that are also the names of art, and so count only for shapes.
const BARRED_ART: [&str; 4] = ["wall", "walls", "hole", "holes"];
const ALLOWED_ART: [&str; 4] = ["floor", "floors", "ground", "nav"];

/// The kind that a name such as `Walkable area` or `noWalk` gives a shape, if any.
pub(super) fn of_shape(name: &str) -> Option<PolygonKind> {
    let words = words(name);
    let has_any = |list: &[&str]| words.iter().any(|word| list.contains(&word.as_str()));
    if_plainly_named(name)
        .or_else(|| has_any(&BARRED_ART).then_some(PolygonKind::Barred))
        .or_else(|| has_any(&ALLOWED_ART).then_some(PolygonKind::Allowed))
}

/// The kind that a name gives, if it could not as well be the name of some art.
pub(super) fn if_plainly_named(name: &str) -> Option<PolygonKind> {
    let words = words(name);
    let has_stem = |stems: &[&str]| words.iter().any(|word| stems.iter().any(|stem| word.starts_with(stem)));
    let is_negated = words.iter().any(|word| ["no", "not", "non"].contains(&word.as_str()));
    // A walk-behind is art that hides an actor, and a walk-to is a point.
    let joined = words.concat();
    if joined.contains("walkbehind") || joined.contains("walkto") {
        None
    } else if has_stem(&["avoid"]) {
        Some(PolygonKind::Avoid)
    } else if has_stem(&BARRED_STEMS) {
        (!is_negated).then_some(PolygonKind::Barred)
    } else if has_stem(&ALLOWED_STEMS) {
        Some(if is_negated { PolygonKind::Barred } else { PolygonKind::Allowed })
    } else {
        None
    }
}

/// In small letters. A word ends at anything but a letter, and at a capital that follows a small letter.
fn words(name: &str) -> Vec<String> {
    let mut spaced = String::new();
    let mut follows_small = false;
    for letter in name.chars().take(200) {
        if follows_small && letter.is_uppercase() {
            spaced.push(' ');
        }
        follows_small = letter.is_lowercase();
        spaced.push(if letter.is_alphabetic() { letter.to_ascii_lowercase() } else { ' ' });
    }
    spaced.split_whitespace().map(String::from).collect()
}

#[cfg(test)]
mod tests {
    use super::PolygonKind::{Allowed, Avoid, Barred};

    #[test]
    fn whole_words_decide() {
        for (names, kind) in [
            (&["Walkable", "walk_area2", "mainFloor", "NAVMESH"][..], Some(Allowed)),
            (&["Collisions", "non-walkable", "noWalk", "Walls", "floor obstacles", "barrier"], Some(Barred)),
            (&["avoid these"], Some(Avoid)),
            (&["Background", "wallpaper", "Walk-behinds", "big barrel", "sidewalk", "no collision"], None),
        ] {
            for name in names {
                assert_eq!(super::of_shape(name), kind, "{name}");
            }
        }
    }
}
