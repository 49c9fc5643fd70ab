import type { Condition, Design } from '../../orders/order.ts';
import type { Level } from '../../run/level.ts';
import type { Plan } from '../../run/plan.ts';
import { DEED_RANGE } from '../../world/intents/checks.ts';
import { findThing } from '../../world/state/lookup.ts';
import type { Thing } from '../../world/state/things.ts';
import type { World } from '../../world/state/world.ts';
import { hasActivePart } from '../../world/stats/body.ts';
import { TOWER_CLOSE_RANGE, TOWER_FAR_RANGE } from '../../world/stats/buildings.ts';
import type { GameState } from '../state.ts';
import type { RangeMark } from './scene.ts';

/** The ranges of a condition that is in the hand, or else of what is selected. */
export function rangesOnShow({
  level,
  plan,
  design,
  drag,
  selected,
  playback,
}: GameState): readonly RangeMark[] {
  const { world } = playback.moment;
  const open = plan.designs[design];
  if (open && drag?.held.type === 'condition')
    return conditionRanges(world, open, [drag.held.condition]);
  const thing = selected && findThing(world, selected);
  return thing ? rangesOf(level, plan, thing) : [];
}

/** How far a thing shoots and heals, and how far its cards look for a foe. */
export function rangesOf({ foes = [] }: Level, plan: Plan, thing: Thing): readonly RangeMark[] {
  const design = (isMine(thing) ? plan.designs : foes).find((each) => follows(thing, each));
  const ranges = design ? lookouts(thing, conditionsOf(design)) : [];
  const add = (kind: RangeMark['kind'], tiles: number): number =>
    ranges.push({ around: thing, kind, tiles });
  if (thing.type === 'tower') {
    add('towerClose', TOWER_CLOSE_RANGE);
    add('towerFar', TOWER_FAR_RANGE);
  } else if (thing.type === 'creep') {
    if (hasActivePart(thing, 'ranged_attack')) add('shoot', DEED_RANGE.rangedAttack);
    if (hasActivePart(thing, 'heal')) add('heal', DEED_RANGE.rangedHeal);
  }
  return ranges;
}

/** Around all of mine that follow the design. Until there is one, around the spawns. */
export function conditionRanges(
  world: World,
  design: Design,
  conditions = conditionsOf(design),
): readonly RangeMark[] {
  const mine = [...world.creeps, ...world.structures].filter(isMine);
  const followers = mine.filter((thing) => follows(thing, design));
  const centres = followers.length > 0 ? followers : mine.filter(({ type }) => type === 'spawn');
  return centres.flatMap((thing) => lookouts(thing, conditions));
}

export function follows(thing: Thing, { name, building }: Design): boolean {
  return thing.type === 'creep' ? thing.design === name : thing.type === building;
}

function isMine(thing: Thing): boolean {
  return 'owner' in thing && thing.owner === 'me';
}

function conditionsOf({ orders }: Design): readonly Condition[] {
  return orders.flatMap(({ when = [] }) => when);
}

function lookouts(around: Thing, conditions: readonly Condition[]): RangeMark[] {
  const ranges = conditions.filter(({ test }) => test === 'foe').map(({ value }) => value - 1);
  return [...new Set(ranges)].map((tiles) => ({ around, kind: 'condition', tiles }));
}
