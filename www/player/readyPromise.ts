// A player's `ready` promise. If the source changes before it settles, the same promise goes on to wait for the new one.

export class ReadyPromise {
  promise!: Promise<void>;
  #pending: { resolve: () => void; reject: (error: unknown) => void } | undefined;

  constructor() {
    this.renew();
  }

  /** Starts a new promise, unless the present one is still pending. */
  renew(): void {
    if (this.#pending) return;
    this.promise = new Promise((resolve, reject) => (this.#pending = { resolve, reject }));
    // The element shows the failure, so a page that never asks has nothing unhandled.
    this.promise.catch(() => undefined);
  }

  /** Returns false if the promise had already settled. */
  resolve(): boolean {
    const pending = this.#pending;
    this.#pending = undefined;
    pending?.resolve();
    return pending !== undefined;
  }

  reject(error: unknown): void {
    this.#pending?.reject(error);
    this.#pending = undefined;
  }
}
