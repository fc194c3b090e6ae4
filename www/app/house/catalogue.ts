// The kinds of object, and how each starts out when it is placed facing south.

import type { HouseObject } from './house';

export const CATALOGUE: Record<string, Pick<HouseObject, 'size' | 'walkable' | 'penalty'>> = {
  bath: { size: [1, 3] },
  bed: { size: [2, 3] },
  chair: {},
  counter: {},
  crate: {},
  flowers: { size: [2, 1], walkable: true, penalty: 8 },
  fridge: {},
  lamp: {},
  piano: { size: [2, 1] },
  plant: {},
  rug: { size: [3, 2], walkable: true },
  shelf: { size: [2, 1] },
  sink: {},
  sofa: { size: [3, 1] },
  stove: {},
  table: { size: [2, 1] },
  television: { size: [2, 1] },
  toilet: {},
  water: { size: [3, 3], walkable: true, penalty: 4 },
};
