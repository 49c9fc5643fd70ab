import type { Id } from '../../world/state/things.ts';
import type { Target } from '../choosing/targets.ts';

export const ACTIVITIES = ['working', 'walking', 'tired', 'idle'] as const;

/** How a creep spent one tick. */
export type Activity = (typeof ACTIVITIES)[number];

/** The card that a creep keeps until it is finished. */
export interface Task {
  readonly card: number;
  readonly target: Id;
  readonly seat: number | null;
  /** Higher cards that let this one finish, since their conditions already held when it began. */
  readonly patient: readonly number[];
}

/** What a creep carries over from one tick to the next. */
export interface CreepMemory {
  readonly id: Id;
  readonly task: Task | null;
  /** What it last got energy from, as that was at the time. */
  readonly origin: Target | null;
  /** The designs that have handed its load on. */
  readonly via: readonly string[];
  /** Ticks since it last worked or moved, up to a limit. */
  readonly waited: number;
  /** It neither moved in the last tick nor rested on its way. The other side walks round it. */
  readonly isStanding: boolean;
  /** How it spent the last tick; null inside the spawn. */
  readonly activity: Activity | null;
}

export interface AiState {
  /** In order of birth. */
  readonly creeps: readonly CreepMemory[];
  /** How many creeps each behaviour has had: mine, and the foe's. */
  readonly born: readonly number[];
  readonly foesBorn: readonly number[];
}
