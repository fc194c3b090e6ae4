// Making a save of a session, and a file of a save.

import { download } from '../../../core/download';
import { releaseOf, saveFile } from '../../../core/play';
import { type Session, VIEW_HEIGHT, VIEW_WIDTH } from '../../../core/session';
import { newSaveId, type Save } from './store';

export const THUMBNAIL_SIZE = { width: VIEW_WIDTH / 2, height: VIEW_HEIGHT / 2 };

function thumbnailOf(session: Session): string {
  const screen = document.createElement('canvas').getContext('2d')!;
  session.draw(screen);
  const small = Object.assign(document.createElement('canvas'), THUMBNAIL_SIZE);
  small.getContext('2d')!.drawImage(screen.canvas, 0, 0, small.width, small.height);
  return small.toDataURL('image/jpeg');
}

export function captureSave(session: Session, name: string | undefined, id = newSaveId()): Save {
  const [game, json] = [releaseOf(session), saveFile(session)];
  return { id, game, name, time: Date.now(), thumbnail: thumbnailOf(session), json };
}

export function downloadSave({ game, name = 'automatic', json }: Save): void {
  const words = `${game.name} ${name}`.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  download(`${[...words, 'save'].join('-')}.json`, json);
}
