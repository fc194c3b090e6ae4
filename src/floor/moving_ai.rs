//! Moving AI `.map` grids: a header, then a character for each cell. Cell `x, y` is the square from there to
//! `x + 1, y + 1`.

use super::polygons::{self, Polygon, PolygonKind};
use crate::error::{Error, Result};
use crate::geometry::Point;

/// The open cells, as allowed rectangles.
pub(crate) fn read(text: &str) -> Result<Vec<Polygon>> {
    let mut lines = text.lines().zip(1..).skip_while(|(line, _)| line.trim().is_empty());
    let (width, height) = read_header(&mut lines)?;
    let mut rectangles: Vec<Polygon> = Vec::new();
    // The rectangles that reach the row above, by their left edge.
    let mut above = vec![usize::MAX; width];
    for y in 0..height as i32 {
        let Some((line, number)) = lines.next() else {
            return Err(Error::damaged(format!("the map has {y} of its {height} rows. The file may be cut short.")));
        };
        let cells = read_row(line.trim_end(), width).map_err(|error| error.within(format_args!("line {number}")))?;
        let mut right = 0;
        for run in cells.chunk_by(|a, b| a == b) {
            let left = right;
            right += run.len() as i32;
            let corners = [(left, y), (right, y), (right, y + 1), (left, y + 1)].map(|(x, y)| Point::new(x, y));
            match rectangles.get_mut(above[left as usize]) {
                _ if !run[0] => {}
                Some(taller) if taller.points[2] == corners[1] => taller.points[2..].copy_from_slice(&corners[2..]),
                _ => {
                    above[left as usize] = rectangles.len();
                    rectangles.push(Polygon::new(PolygonKind::Allowed, corners.to_vec()));
                }
            }
        }
        if rectangles.len() * 4 > polygons::MAX_POINTS {
            return Err(Error::too_large(format!("the map makes more than {} points.", polygons::MAX_POINTS)));
        }
    }
    match lines.find(|(line, _)| !line.trim().is_empty()) {
        Some((_, number)) => Err(Error::damaged(format!("line {number}: the header says there are {height} rows."))),
        None if rectangles.is_empty() => Err(Error::invalid("the map has no open cell.")),
        None => Ok(rectangles),
    }
}

fn read_header<'a>(lines: &mut impl Iterator<Item = (&'a str, u32)>) -> Result<(usize, usize)> {
    let (mut width, mut height) = (None, None);
    for (line, number) in lines {
        let size = |value: &str| {
            let size = value.parse::<i16>().ok().and_then(|size| usize::try_from(size).ok());
            size.ok_or_else(|| Error::invalid(format!("line {number}: a map's side is from 0 to 32767 cells.")))
        };
        match line.to_lowercase().split_whitespace().take(3).collect::<Vec<_>>()[..] {
            [] | ["type", _] => {}
            ["width", value] => width = Some(size(value)?),
            ["height", value] => height = Some(size(value)?),
            ["map"] => {
                return width.zip(height).ok_or_else(|| Error::damaged("the map has no `width` or no `height`."));
            }
            _ => return Err(Error::damaged(format!("line {number}: expected `type`, `width`, `height` or `map`."))),
        }
    }
    Err(Error::damaged("there is no `map` line. The file may be cut short."))
}

/// Ground and swamp are open. Trees, water and what is out of bounds are not.
fn read_row(row: &str, width: usize) -> Result<Vec<bool>> {
    let is_open = |cell: char| match cell.to_ascii_uppercase() {
        '.' | 'G' | 'S' => Ok(true),
        '@' | 'O' | 'T' | 'W' => Ok(false),
        _ => Err(Error::damaged(format!("{cell:?} is not a cell. The cells are . G S @ O T W."))),
    };
    let cells = row.chars().map(is_open).collect::<Result<Vec<_>>>()?;
    if cells.len() != width {
        return Err(Error::damaged(format!("the row has {} cells, but the header says {width}.", cells.len())));
    }
    Ok(cells)
}

#[cfg(test)]
mod tests {
    use super::*;

    const MAP: &str = "type octile\nheight 3\nwidth 4\nmap\n..@.\n.GT@\nS...\n";

    #[test]
    fn open_cells_become_rectangles() {
        let ends = |p: &Polygon| [p.points[0].x, p.points[0].y, p.points[2].x, p.points[2].y];
        assert_eq!(read(MAP).unwrap().iter().map(ends).collect::<Vec<_>>(), [[0, 0, 2, 2], [3, 0, 4, 1], [0, 2, 4, 3]]);
    }

    #[test]
    fn letter_case_does_not_matter() {
        assert_eq!(read(&MAP.to_uppercase()), read(MAP));
        assert_eq!(read(&MAP.to_lowercase()), read(MAP));
    }

    #[test]
    fn a_fault_is_named_with_its_line() {
        for (good, bad, reason) in [
            ("S...\n", "", "2 of its 3 rows"),
            ("S...", "S..", "line 7: the row has 3 cells"),
            ("S...", "S...\n....", "line 8"),
            ("GT", "G?", "line 6: '?' is not a cell"),
            ("width 4", "width 99999", "line 3"),
            ("width 4\n", "", "no `width`"),
        ] {
            let error = read(&MAP.replace(good, bad)).unwrap_err().to_string();
            assert!(error.contains(reason), "{error}");
        }
    }
}
