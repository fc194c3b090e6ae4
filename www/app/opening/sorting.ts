// Sorts the files of a drop by what they hold.

import { type FileRole, roleOf } from '../../core/importing';
import type { DroppedFile } from '../../core/types';

/** A drop of more files than this is a game's folder, in which only the files outside it are looked into here. */
const MAX_FEW = 16;
const MAX_LOOSE = 1000;

export interface SortedDrop {
  scenario?: DroppedFile;
  /** The files to look for a game among. If there are any, `others` is empty. */
  game: DroppedFile[];
  /** A floor and pictures, in the order to open them. */
  others: { file: DroppedFile; role: FileRole }[];
}

const isLoose = ({ path }: DroppedFile): boolean => !path.includes('/');

export async function sortDrop(files: DroppedFile[]): Promise<SortedDrop> {
  if (files.length === 0) throw new Error('There are no files in that.');
  const examined = files.length <= MAX_FEW ? files : files.filter(isLoose).slice(0, MAX_LOOSE);
  const all = await Promise.all(examined.map(async (file) => ({ file, role: await roleOf(file.blob) })));
  const withRole = (...roles: FileRole[]): typeof all => all.filter(({ role }) => roles.includes(role));

  // Text that is dropped by itself may hold a link. Beside other files, it is a script or a read-me.
  const scenarios = withRole(files.length === 1 ? 'text' : 'scenario', 'scenario').filter(({ file }) => isLoose(file));
  if (scenarios.length > 1) throw new Error('There are several scenarios here. Open one at a time.');
  const scenario = scenarios[0]?.file;

  const floors = withRole('floor', 'grid');
  // A mask is smaller than the art that goes under it.
  const pictures = withRole('picture').sort((a, b) => a.file.blob.size - b.file.blob.size);
  const others = [...floors, ...pictures];
  // Pictures and the like that lie beside a game are not meant to be opened.
  const mayHoldGame = examined.length < files.length || withRole('binary').length > 0;
  if (mayHoldGame || (!scenario && others.length === 0)) {
    return { scenario, game: files.filter((file) => file !== scenario), others: [] };
  }
  if (floors.length > 1) throw new Error('There are several floors here. Open one at a time.');
  return { scenario, game: [], others };
}
