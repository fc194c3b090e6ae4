// The faults of a room, as `walkbox check` finds them.

import type { Finding } from '#wasm';
import type { Session } from '../../core/session';
import type { Scenario } from '../../core/types';

export interface Fault extends Pick<Finding, 'severity' | 'message' | 'boxes'> {
  /** A walk that runs into it. */
  demo?: Scenario | null;
}

export const faultsOf = ({ handle }: Session): Fault[] => JSON.parse(handle.use((raw) => raw.faults())) as Fault[];
