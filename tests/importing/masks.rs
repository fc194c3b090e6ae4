//! Masks of walkable areas.

use super::*;

const BLACK: [u8; 3] = [0; 3];
const WHITE: [u8; 3] = [255; 3];

/// A 24-bit BMP of 120 × 100 pixels.
fn bmp(colour_at: impl Fn(i32, i32) -> [u8; 3]) -> Vec<u8> {
    let header = [54 + 36_000, 0, 54, 40, 120, 100, 1 | 24 << 16, 0, 0, 0, 0, 0, 0].map(u32::to_le_bytes);
    let pixels = (0..100).rev().flat_map(|y| (0..120).map(move |x| (x, y))).flat_map(|(x, y)| colour_at(x, y));
    b"BM".iter().copied().chain(header.concat()).chain(pixels).collect()
}

fn mask(is_floor: impl Fn(i32, i32) -> bool) -> Vec<u8> {
    bmp(|x, y| if is_floor(x, y) { WHITE } else { BLACK })
}

fn is_table(x: i32, y: i32) -> bool {
    (50..70).contains(&x) && (30..80).contains(&y)
}

#[test]
fn the_background_is_black_or_else_white() {
    for (background, floor, name) in [(BLACK, [0, 0, 1], "black"), (WHITE, [0, 0, 200], "white")] {
        let file = bmp(|x, y| if is_table(x, y) { background } else { floor });
        assert_eq!(across_the_hall(&file), ROUND_THE_TABLE);
        assert!(notes(file).contains(&format!("is not {name}")));
    }
}

#[test]
fn an_island_in_a_hole_is_floor() {
    let file = mask(|x, y| !is_table(x, y) || (55..65).contains(&x) && (40..60).contains(&y));
    assert_eq!(across_the_hall(&file), ROUND_THE_TABLE);
    assert_eq!(route(&file, [56, 41], [64, 59]).points.len(), 2);
    assert!(!route(&file, [56, 41], [20, 60]).reached);
}

#[test]
fn steps_are_straightened_but_thin_paths_and_walls_stay() {
    let slope = Import::parse(mask(|x, y| 2 * y > x)).unwrap().polygons.unwrap().polygons;
    assert!(slope[0].points.len() < 12, "{slope:?}");
    for width in 2..7 {
        for (rise, run) in [(1, 1), (2, 1), (3, 2), (5, 1)] {
            let is_band = |x: i32, y: i32| (0..width).contains(&(x - 5 - y * run / rise));
            let foot = [5 + 99 * run / rise + 1, 100];
            let [_, y] = *route(mask(is_band), [6, 0], foot).points.last().unwrap();
            assert!(y > 98.0, "{width} {rise} {run}");
            assert!(!route(mask(|x, y| !is_band(x, y)), [0, 99], [119, 0]).reached, "{width} {rise} {run}");
        }
    }
}

#[test]
fn art_is_not_taken_for_a_mask() {
    assert_refused(fs::read("xtask/gamekit/art/vault.png").unwrap(), "a picture, and not a mask");
    assert_refused(bmp(|x, y| [(x * y % 4 * 60) as u8; 3]), "a picture, and not a mask");
    assert_refused(bmp(|_, y| if y < 50 { [200, 9, 9] } else { [9, 200, 9] }), "a picture, and not a mask");
    assert_refused(mask(|_, _| true), "a picture, and not a mask");
}

#[test]
fn a_picture_is_limited_in_size() {
    let mut file = mask(is_table);
    file[18..22].copy_from_slice(&4097_u32.to_le_bytes());
    assert_refused(file, "limit for a picture is 4096");
}
