// The one animation loop of the page. It runs only while something wants a frame.

/** Takes the milliseconds since its last frame, and returns whether it wants another. */
export type FrameCallback = (elapsed: number) => boolean;

/** A longer gap is a hidden tab or a stall, and is not made up for. */
const MAX_FRAME_MS = 250;

/** Each callback, with the time of its last frame. */
const callbacks = new Map<FrameCallback, number | undefined>();
let isScheduled = false;

export function requestFrames(callback: FrameCallback): void {
  if (!callbacks.has(callback)) callbacks.set(callback, undefined);
  schedule();
}

function schedule(): void {
  if (isScheduled || callbacks.size === 0) return;
  isScheduled = true;
  requestAnimationFrame(frame);
}

function frame(now: number): void {
  for (const [callback, last] of [...callbacks]) {
    callbacks.delete(callback);
    try {
      const elapsed = Math.min(now - (last ?? now), MAX_FRAME_MS);
      if (callback(elapsed)) callbacks.set(callback, now);
    } catch (error) {
      reportError(error);
    }
  }
  isScheduled = false;
  schedule();
}
