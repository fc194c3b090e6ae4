// Long work in slices, between which the page paints and takes input.

/** Takes the share of some work that is done, from 0 to 1. */
export type OnFraction = (fraction: number) => void;

/** Long enough that most seeks are over in one slice, and well short of a pause that is felt. */
const SLICE_MS = 30;

/** Calls `step`, at least once, until it returns true or the time is up. Returns its last answer. */
export function runSlice(step: () => boolean, ms = SLICE_MS): boolean {
  const deadline = performance.now() + ms;
  do {
    if (step()) return true;
  } while (performance.now() < deadline);
  return false;
}

/** Lets the page have a turn. */
export const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));
