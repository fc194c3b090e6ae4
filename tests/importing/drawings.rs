//! SVG drawings and Tiled maps.

use super::*;

fn svg(body: &str) -> String {
    format!(r#"<svg viewBox="0 0 120 100" xmlns:inkscape="inkscape">{body}</svg>"#)
}

#[test]
fn the_floor_of_a_drawing_is_what_is_named_or_filled_or_outlined() {
    let ring = "M10 10H110V90H10Z M50 30H70V80H50Z";
    let frame = r#"<rect x="2" y="2" width="115" height="95""#;
    for body in [
        format!(r#"<path d="{ring}" fill-rule="evenodd"/>{frame} fill="none" stroke="red"/>"#),
        format!(r#"<path d="{ring}" fill="none" stroke="red" marker-mid="url(#m)"/><marker id="m">{frame}/></marker>"#),
        format!(r#"{frame}/><g id="g1" inkscape:label="Walk area"><path d="{ring}" style="fill-rule:evenodd"/></g>"#),
        r#"<rect id="wall-2" x="50" y="30" width="20" height="50"/>"#.into(),
    ] {
        assert_eq!(across_the_hall(svg(&body)), ROUND_THE_TABLE, "{body}");
    }
    assert_eq!(across_the_hall(svg(&format!(r#"<path d="{ring}"/>"#))).len(), 2, "both rings run the same way");
    assert_refused(svg("<line x2='9' stroke='red'/>"), "no closed shape");
}

#[test]
fn a_curve_is_followed_to_within_a_pixel() {
    let pond = svg(r#"<circle id="obstacle" cx="60" cy="50" r="40"/>"#);
    let half_way_round = route(&pond, [20, 50], [100, 50]).length();
    assert!((half_way_round - 40.0 * std::f64::consts::PI).abs() < 1.0, "{half_way_round}");
    assert!(notes(pond).contains("rounded"));
}

#[test]
fn what_is_left_out_is_counted() {
    assert!(
        notes(sample("hall.svg")).contains("Skipped pictures and texts: 1.\nSkipped backgrounds and bare outlines: 1.")
    );
    assert!(notes(sample("hall.tmx")).contains("not named as floor or obstacle: 1.\nSkipped points"));
}

#[test]
fn xml_that_unfolds_without_end_is_refused() {
    let with_entities = |entities: &str, body: &str| format!("<!DOCTYPE svg [{entities}]>{}", svg(body));
    assert_refused(with_entities(r#"<!ENTITY a "aa"><!ENTITY b "&a;&a;">"#, "&b;"), "may not hold another");
    let long = format!("<!ENTITY a '{}'>", "a".repeat(2000));
    assert_refused(with_entities(&long, &"&a;".repeat(2000)), "bytes of XML entities");
    assert_refused(svg(&["<g>".repeat(5000), "</g>".repeat(5000)].concat()), "64 deep");
    let twice =
        |level: usize| format!(r##"<g id="g{}"><use href="#g{level}"/><use href="#g{level}"/></g>"##, level + 1);
    assert_refused(svg(&String::from_iter((0..25).map(twice))), "with every copy counted");
    let deep = ["<g>".repeat(50), "</g>".repeat(50)].concat();
    assert_refused(svg(&format!("<style>a g g g g g g g g {{ fill: red }}</style>{deep}")), "style rules");
    assert_refused(svg(r#"<circle r="1e12"/>"#), "far outside");
}

#[test]
fn a_maps_edge_bounds_a_floor_that_is_all_obstacles() {
    assert_eq!(route(sample("hall.tmj"), [20, 60], [-50, 500]).points.last(), Some(&[0.0, 100.0]));
}

#[test]
fn an_isometric_map_is_read_as_it_is_drawn() {
    let map = r#"<map orientation="isometric" width="4" height="4" tilewidth="32" tileheight="16">
        <objectgroup name="Shapes"><object x="16" y="0" width="16" height="16"/></objectgroup></map>"#;
    let import = Import::parse(map).unwrap();
    let mut corners = import.polygons.unwrap().polygons.remove(0).points;
    corners.sort();
    assert_eq!(corners, [(64, 16), (80, 8), (80, 24), (96, 16)].map(|(x, y)| Point::new(x, y)));
    assert!(import.notes[0].contains("every shape is taken to be floor"));
}

#[test]
fn tiles_that_do_not_fit_their_layer_are_refused() {
    let map = text_sample("hall.tmx");
    assert_refused(map.replace("1,1,", "1,"), "layer `Collision`: it has 3 tiles, but is 2 × 2");
    assert_refused(map.replace(r#"width="2" height="2""#, r#"width="9000" height="9000""#), "cells of tiles");
    assert_refused(map.replace("100,0 ", "100,x "), "line 7: expected a number, but found `x`");
}
