// The one animation loop of the page. It runs only while something wants a frame.

/** Given the milliseconds since the last frame. It returns whether it wants another. */
export type Animation = (elapsed: number) => boolean;

/** A longer gap is a hidden tab or a stall, and is not made up for. */
const MAX_FRAME_MS = 250;

/** Each with the time of its last frame. */
const animations = new Map<Animation, number | undefined>();
let isScheduled = false;

export function animate(animation: Animation): void {
  if (!animations.has(animation)) animations.set(animation, undefined);
  schedule();
}

function schedule(): void {
  if (isScheduled || animations.size === 0) return;
  isScheduled = true;
  requestAnimationFrame(frame);
}

function frame(now: number): void {
  for (const [animation, last] of [...animations]) {
    animations.delete(animation);
    try {
      if (animation(Math.min(now - (last ?? now), MAX_FRAME_MS))) animations.set(animation, now);
    } catch (error) {
      reportError(error);
    }
  }
  isScheduled = false;
  schedule();
}
