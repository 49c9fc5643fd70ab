import { stallOf } from '../../explain/diagnosis.ts';
import type { Finding } from '../../explain/finding.ts';
import { factsOfLoss } from '../../explain/loss.ts';
import type { Level } from '../../run/level.ts';
import type { Plan } from '../../run/plan.ts';
import type { Message } from '../../words/message.ts';
import { patch } from '../patch.ts';
import type { GameState } from '../state.ts';
import type { Playback } from './playback.ts';

/** A stall lasts, so a playing run is looked over only this often. */
const STALL_CHECK_TICKS = 8;

/** Why a plan loses one trial. */
export interface TrialFinding extends Finding {
  readonly level: Level;
  readonly plan: Plan;
  readonly trial: number;
}

/** The facts of the loss or the stall that is on show. */
export function troubleIn({ run, moment, wanted }: Playback): Message | null {
  if (wanted !== null || moment.outcome === 'won') return null;
  return moment.outcome === 'lost' ? factsOfLoss(run, moment) : stallOf(run, moment);
}

/** Changes whenever `troubleIn` is worth asking again. */
export function troubleKey({ moment, playing, wanted }: Playback): unknown {
  if (wanted !== null) return null;
  return playing && !moment.isOver ? Math.floor(moment.world.tick / STALL_CHECK_TICKS) : moment;
}

function currentFindings({ findings, level, plan }: GameState): TrialFinding[] {
  return findings.filter((each) => each.level === level && each.plan === plan);
}

export function findingFor(state: GameState, trial: number): Finding | undefined {
  return currentFindings(state).find((each) => each.trial === trial);
}

export function noteFinding(state: GameState, finding: TrialFinding): GameState {
  const others = currentFindings(state).filter(({ trial }) => trial !== finding.trial);
  return patch(state, { findings: [...others, finding] });
}
