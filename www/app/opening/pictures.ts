// Decodes the picture that goes under a floor, and remembers its file so that it can be stored.

import type { DroppedFile } from '../../core/types';

/** The wasm's limit on the side of a picture, in pixels. */
export const MAX_SIDE = 4096;

export interface PictureFile {
  /** Ties a stored scenario to its picture, since another tab may replace either. */
  id: number;
  bytes: ArrayBuffer;
}

const files = new WeakMap<ImageBitmap, PictureFile>();

export const fileOfPicture = (picture: ImageBitmap): PictureFile | undefined => files.get(picture);

export async function decodePicture({ path, blob }: DroppedFile, id = Math.random()): Promise<ImageBitmap> {
  const picture = await createImageBitmap(blob).catch((cause: unknown) => {
    throw new Error(`${path}: this browser cannot read it as a picture.`, { cause });
  });
  const { width, height } = picture;
  if (Math.max(width, height) > MAX_SIDE) {
    picture.close();
    throw new Error(`${path}: it is ${width} × ${height}, and the limit for a picture is ${MAX_SIDE} pixels each way.`);
  }
  files.set(picture, { id, bytes: await blob.arrayBuffer() });
  return picture;
}
