// The `ready` promise of a player, which whoever already holds it can go on waiting for when the source changes.

export class Readiness {
  promise!: Promise<void>;
  #pending: { resolve: () => void; reject: (error: unknown) => void } | undefined;

  constructor() {
    this.renew();
  }

  renew(): void {
    if (this.#pending) return;
    this.promise = new Promise((resolve, reject) => (this.#pending = { resolve, reject }));
    // The element shows the failure, so a page that never asks has nothing unhandled.
    this.promise.catch(() => undefined);
  }

  /** False if it had settled already. */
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
