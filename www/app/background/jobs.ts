// The work that can take too long for the main thread and cannot be cut into slices.
// A job gets the worker's own session of the scenario, and takes and gives only what `postMessage` can carry.

import { type FirstDifference, importFile, type MeasuredRoute } from '#wasm';
import type { ImportedFile } from '../../core/importing';
import { Session } from '../../core/session';
import type { EmbedFiles, PictureFormat, PictureOptions, SharedText, ShareOptions } from '../../core/share';
import { picture, scenarioFile, SHARED_TEXTS, webPage } from '../../core/share';
import type { OnFraction } from '../../core/slices';
import type { Point } from '../../core/types';
import { callWasm, messageOf } from '../../core/wasm';
import { type Fault, faultsOf } from '../boxes/faults';
import { routeBy, type RouterName } from '../polygon/wasm';

export interface JobContext {
  /** The session, at whichever tick. */
  session: Session;
  /** The same session, once it has been taken to the tick that the caller's was at. */
  atTick: () => Session;
  report: OnFraction;
}

function faultsOfRoom({ game }: Session, room: number): Fault[] {
  let roomSession: Session | undefined;
  try {
    roomSession = new Session({ walkbox: 1, room }, game);
    return faultsOf(roomSession);
  } catch (error) {
    return [{ severity: 'error', message: messageOf(error), boxes: [] }];
  } finally {
    roomSession?.handle.free();
  }
}

export const JOBS = {
  importFile: (_: JobContext, bytes: Uint8Array): ImportedFile => callWasm(() => importFile(bytes)),

  /** The routers of a polygon floor, as they are at each tick. */
  floorParts: ({ session }: JobContext): Uint8Array[] => {
    for (let tick = 0; tick < session.ticks; tick++) {
      session.seek(tick);
      session.handle.use((raw) => raw.prepareRouters());
    }
    return session.handle.use((raw) => raw.floorParts());
  },

  trace: ({ session }: JobContext): Blob => new Blob([session.trace()]),

  picture: ({ session, atTick, report }: JobContext, format: PictureFormat, options: PictureOptions): Blob =>
    picture(format === 'gif' ? session : atTick(), format, options, report),

  text: ({ atTick }: JobContext, kind: SharedText, options: ShareOptions, base: string): string =>
    SHARED_TEXTS[kind](atTick(), options, base),

  scenarioFile: ({ atTick }: JobContext, options: ShareOptions): Blob => new Blob([scenarioFile(atTick(), options)]),

  webPage: ({ atTick }: JobContext, options: ShareOptions, files: EmbedFiles, hasArt: boolean): Blob =>
    webPage(atTick(), options, files, hasArt),

  firstDifference: ({ session }: JobContext): FirstDifference | undefined =>
    session.handle.use((raw) => raw.firstDifference()),

  faults: ({ atTick }: JobContext): Fault[] => faultsOf(atTick()),

  /** The faults of each room of the game. */
  gameFaults: ({ session, report }: JobContext): [room: number, faults: Fault[]][] => {
    const rooms = session.game?.info.rooms ?? [];
    return rooms.map((room, index) => {
      report(index / rooms.length);
      return [room, faultsOfRoom(session, room)];
    });
  },

  routes: ({ atTick }: JobContext, routers: RouterName[], from: Point, to: Point): (MeasuredRoute | undefined)[] =>
    routers.map((router) => routeBy(atTick(), router, from, to)),
};

export type JobName = keyof typeof JOBS;
export type JobArguments<Name extends JobName> =
  Parameters<(typeof JOBS)[Name]> extends [JobContext, ...infer Rest] ? Rest : never;
export type JobResult<Name extends JobName> = ReturnType<(typeof JOBS)[Name]>;

/** `session` is missing for a job that needs none. */
export function runJob(
  name: JobName,
  session: Session | undefined,
  tick: number,
  values: unknown[],
  report: OnFraction,
): unknown {
  const atTick = (): Session | undefined => {
    session?.seek(tick);
    return session;
  };
  const job = JOBS[name] as (context: object, ...values: unknown[]) => unknown;
  return job({ session, atTick, report }, ...values);
}
