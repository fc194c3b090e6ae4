// The cursors that a game can ask for by number: a cross, an hourglass, an arrow and a hand.

import type { Point } from '../../core/types';

export interface CursorImage {
  pixels: ImageData;
  hotspot: Point;
}

/** Each `#` is white, and is given a black edge. The hotspot is `@`, or `o` where it is clear. */
const SHAPES = [
  `.....#.....
   .....#.....
   .....#.....
   .....#.....
   ...........
   ####.o.####
   ...........
   .....#.....
   .....#.....
   .....#.....
   .....#.....`,
  `#########
   .#.....#.
   .#######.
   ..#####..
   ...###...
   ....@....
   ...#.#...
   ..#...#..
   .#..#..#.
   .#.###.#.
   #########`,
  `@......
   ##.....
   ###....
   ####...
   #####..
   ######.
   #######
   ####...
   #..##..
   ...##..
   ....##.`,
  `...@.....
   ...#.....
   ...#.....
   ...#.#...
   ...#.#.#.
   #..######
   ##.######
   .########
   ..#######
   ...#####.
   ...#####.`,
];

function draw(shape: string): CursorImage {
  const rows = shape.split(/\s+/);
  const context = document.createElement('canvas').getContext('2d')!;
  const marks = rows.flatMap((row, y) => [...row].map((mark, x) => ({ mark, x: x + 1, y: y + 1 })));
  const white = marks.filter(({ mark }) => '#@'.includes(mark));
  for (const { x, y } of white) context.fillRect(x - 1, y - 1, 3, 3);
  context.fillStyle = '#fff';
  for (const { x, y } of white) context.fillRect(x, y, 1, 1);
  const { x, y } = marks.find(({ mark }) => '@o'.includes(mark))!;
  return { pixels: context.getImageData(0, 0, rows[0]!.length + 2, rows.length + 2), hotspot: [x, y] };
}

const drawn: CursorImage[] = [];

export function builtInCursor(number: number): CursorImage {
  const index = number < SHAPES.length ? number : 0;
  return (drawn[index] ??= draw(SHAPES[index]!));
}
