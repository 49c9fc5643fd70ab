import type { Activity } from '../../orders/blackboard/memory.ts';
import type { Decision } from '../../orders/decide.ts';
import type { ScriptOutput } from '../../scripts/output.ts';
import type { Intent } from '../../world/intents/intents.ts';
import type { Creep } from '../../world/state/things.ts';
import type { World } from '../../world/state/world.ts';
import type { Level } from '../level.ts';
import type { Moment } from '../moment.ts';
import type { Plan } from '../plan.ts';
import { standingCreeps } from '../setup/room.ts';

/** A script takes the place of all cards. The level's own designs stay, for its standing creeps. */
export function withoutCards(level: Level, plan: Plan): Plan {
  const designs = level.starter.designs.map(({ name, body, building }) => ({
    name,
    body,
    building,
    count: 0,
    orders: [],
  }));
  return plan.script ? { ...plan, designs } : plan;
}

/** A script is bound by the level's offer as cards are. What goes beyond it becomes an error. */
export function withinOffer(level: Level, world: World, output: ScriptOutput): ScriptOutput {
  let alive = world.creeps.filter(({ owner }) => owner === 'me').length;
  const refusals = new Set<string>();
  const intents = output.intents.filter((intent) => {
    const refusal = excessOf(level, intent, alive);
    if (refusal) refusals.add(refusal);
    else if (intent.type === 'spawn') alive++;
    return !refusal;
  });
  const errors = [...refusals].map((message) => ({ message, module: null, line: null }));
  return errors.length > 0 ? { ...output, intents, errors: [...output.errors, ...errors] } : output;
}

/** The level's own creeps that no design counts, such as one to escort, are on top of the offer. */
function guestsOf(level: Level): number {
  return level.starter.designs.reduce((sum, { name, count }) => {
    const standing = standingCreeps(level).filter((each) => !each.owner && each.design === name);
    return sum + Math.max(0, standing.length - count);
  }, 0);
}

function excessOf(level: Level, intent: Intent, alive: number): string | null {
  const { offer, starter, goal } = level;
  if (goal.type === 'sandbox') return null;
  if (intent.type === 'placeSite' && !offer.sites.includes(intent.structureType)) {
    return `No site was placed: this level does not offer the ${intent.structureType}.`;
  }
  if (intent.type !== 'spawn') return null;
  const counted = starter.designs.reduce((sum, { count }) => sum + count, 0);
  const most = Math.max(offer.creeps, counted) + guestsOf(level);
  if (alive >= most) return `No creep was spawned: this level allows ${most} alive.`;
  if (starter.designs.some(({ body }) => body.join() === intent.body.join())) return null;
  if (offer.parts.length === 0)
    return 'No creep was spawned: bodies cannot be changed in this level.';
  const part = intent.body.find(
    (each) =>
      !offer.parts.includes(each) && starter.designs.every(({ body }) => !body.includes(each)),
  );
  return part ? `No creep was spawned: this level does not offer the ${part} part.` : null;
}

/** The foe's decision, with the script's intents in place of my side's. */
export function obey(decision: Decision, world: World, { intents }: ScriptOutput): Decision {
  const creeps = decision.aiState.creeps.map((memory, index) => {
    const creep = world.creeps[index];
    if (creep?.owner !== 'me' || creep.diesAt === null) return memory;
    const activity = activityOf(creep, intents);
    return activity === memory.activity ? memory : Object.freeze({ ...memory, activity });
  });
  return {
    ...decision,
    intents: [...intents, ...(decision.theirs?.board.intents ?? [])],
    aiState: Object.freeze({ ...decision.aiState, creeps: Object.freeze(creeps) }),
  };
}

function activityOf({ id, fatigue }: Creep, intents: readonly Intent[]): Activity {
  const own = intents.filter(({ by }) => by === id);
  if (own.some(({ type }) => type !== 'move')) return 'working';
  if (fatigue > 0) return 'tired';
  return own.length > 0 ? 'walking' : 'idle';
}

export function describeError({ message, module, line }: ScriptOutput['errors'][number]): string {
  return module === null ? message : `${module}${line === null ? '' : `:${line}`}: ${message}`;
}

/** What can be said of a script that fell short, from its last tick alone. */
export function describeScript({ output, aiState }: Moment): string {
  const error = output?.errors.at(-1);
  if (error) return `The script was still failing: ${describeError(error)}`;
  if (output?.halted) return 'The script was halted, and the log says why.';
  const isIdle = aiState.creeps.every(({ activity }) => activity === 'idle');
  return isIdle
    ? 'At the end, the script gave no creep anything to do.'
    : 'The script ran to the end.';
}
