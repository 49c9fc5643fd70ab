import type { Activity } from '../../orders/blackboard/memory.ts';
import type { Decision } from '../../orders/decide.ts';
import type { ScriptExcess, ScriptOutput } from '../../scripts/output.ts';
import type { Intent } from '../../world/intents/intents.ts';
import type { Creep } from '../../world/state/things.ts';
import type { World } from '../../world/state/world.ts';
import type { Level } from '../level.ts';
import { countCreeps, type Plan } from '../plan.ts';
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

/** A script is bound by the level's offer as cards are. What goes beyond it is taken out, and noted once. */
export function withinOffer(level: Level, world: World, output: ScriptOutput): ScriptOutput {
  let alive = world.creeps.filter(({ owner }) => owner === 'me').length;
  const found = new Map<string, ScriptExcess>();
  const intents = output.intents.filter((intent) => {
    const excess = excessOf(level, intent, alive);
    if (excess) found.set(JSON.stringify(excess), excess);
    else if (intent.type === 'spawn') alive++;
    return !excess;
  });
  return found.size > 0 ? { ...output, intents, excess: [...found.values()] } : output;
}

/** The level's own creeps that no design counts, such as one to escort, are on top of the offer. */
function guestsOf(level: Level): number {
  return level.starter.designs.reduce((sum, { name, count }) => {
    const standing = standingCreeps(level).filter((each) => !each.owner && each.design === name);
    return sum + Math.max(0, standing.length - count);
  }, 0);
}

function excessOf(level: Level, intent: Intent, alive: number): ScriptExcess | null {
  const { offer, starter, goal } = level;
  if (goal.type === 'sandbox') return null;
  if (intent.type === 'placeSite' && !offer.sites.includes(intent.structureType)) {
    return { type: 'site', structureType: intent.structureType };
  }
  if (intent.type !== 'spawn') return null;
  const most = Math.max(offer.creeps, countCreeps(starter.designs)) + guestsOf(level);
  if (alive >= most) return { type: 'creeps', most };
  if (starter.designs.some(({ body }) => body.join() === intent.body.join())) return null;
  if (offer.parts.length === 0) return { type: 'body' };
  const part = intent.body.find(
    (each) =>
      !offer.parts.includes(each) && starter.designs.every(({ body }) => !body.includes(each)),
  );
  return part ? { type: 'part', part } : null;
}

/** The foe's decision, with the script's intents in place of my side's. */
export function obey(decision: Decision, world: World, { intents }: ScriptOutput): Decision {
  const creeps = decision.aiState.creeps.map((memory, index) => {
    const creep = world.creeps[index];
    if (creep?.owner !== 'me' || creep.diesAt === null) return memory;
    const activity = activityOf(creep, intents);
    return activity === memory.activity ? memory : { ...memory, activity };
  });
  return {
    ...decision,
    intents: [...intents, ...(decision.theirs?.board.intents ?? [])],
    aiState: { ...decision.aiState, creeps },
  };
}

function activityOf({ id, fatigue }: Creep, intents: readonly Intent[]): Activity {
  const own = intents.filter(({ by }) => by === id);
  if (own.some(({ type }) => type !== 'move')) return 'working';
  if (fatigue > 0) return 'tired';
  return own.length > 0 ? 'walking' : 'idle';
}
