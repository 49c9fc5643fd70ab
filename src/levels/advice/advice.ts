import { CARDS } from '../../orders/cards.ts';
import type { Action } from '../../orders/order.ts';
import { ACTIONS } from '../../orders/order.ts';
import { goalRule } from '../../run/goals.ts';
import type { Level } from '../../run/level.ts';
import { isFoe } from '../../run/setup/room.ts';
import {
  cardMissing,
  NO_CARDS,
  NO_COLONY,
  NO_ENERGY,
  NO_RAID,
  partsMissing,
  sitesMissing,
} from '../../words/input/advice.ts';
import type { Message } from '../../words/message.ts';
import type { Part } from '../../world/stats/body.ts';
import { type Problem, problem } from '../checks/problem.ts';
import { type Means, meansOf } from './means.ts';
import { reachAdvice } from './reach-advice.ts';

const GATHERING: readonly Action[] = ACTIONS.filter((action) => CARDS[action].role === 'gather');

/** Why a valid level probably cannot be played. In doubt it keeps quiet: the author may know best. */
export function adviceFor(level: Level): readonly Problem[] {
  const means = meansOf(level);
  const hasTowers = isFight(level) && means.things.has('tower');
  const isDeserted = !means.things.has('spawn') && !means.things.has('creep') && !hasTowers;
  return [
    ...problem('objects', isDeserted && NO_COLONY),
    ...problem('objects', lacksEnergy(level, means) && NO_ENERGY),
    ...reachAdvice(level, means),
    ...(hasTowers ? [] : cardAdvice(level, means)),
    ...problem('goal', goalFault(level)),
  ];
}

function isFight({ goal }: Level): boolean {
  return goal.type === 'survive' || goal.type === 'escort' || goal.type === 'destroy';
}

function lacksEnergy(level: Level, { things }: Means): boolean {
  if (things.has('source') || (isFight(level) && things.has('creep'))) return false;
  // What is in a spawn pays for a few fighters, but not for a colony's work.
  const isSpare = (type: string): boolean =>
    isFight(level) || !['spawn', 'extension'].includes(type);
  return ![...level.objects, ...level.offer.kit].some(
    (each) => 'energy' in each && each.energy && isSpare(each.type),
  );
}

function cardAdvice(level: Level, means: Means): Problem[] {
  if (means.cards.size === 0) {
    return problem('offer.cards', NO_CARDS);
  }
  const { goal, objects } = level;
  // Walls and flight may do as well as a fight.
  if (goal.type === 'survive' || goal.type === 'sandbox') return [];
  const { cards } = goalRule(level);
  const isCarried = objects.some((each) => each.type === 'creep' && !isFoe(each) && each.energy);
  return [
    ...needOf(goal.type === 'deliver' ? [...cards, 'drop'] : cards, means),
    ...(isFight(level) || isCarried ? [] : needOf(GATHERING, means)),
  ];
}

/** The goal needs any one of these cards, and the parts that it works with. */
function needOf(choices: readonly Action[], means: Means): Problem[] {
  const offered = choices.filter((action) => means.cards.has(action));
  const [card] = offered;
  if (!card) {
    const [first, ...others] = choices;
    return problem('offer.cards', first && cardMissing(first, others));
  }
  const lacking = (action: Action): Part[] =>
    CARDS[action].needs.filter((part) => !means.parts.has(part));
  if (offered.some((action) => lacking(action).length === 0)) return [];
  return problem('offer.parts', partsMissing(card, lacking(card)));
}

function goalFault({ goal, objects, offer, raids = [] }: Level): Message | false {
  switch (goal.type) {
    case 'survive':
      return raids.length === 0 && !objects.some(isFoe) && NO_RAID;
    case 'build': {
      const { structureType: type, count } = goal;
      const sites = objects.filter(
        (each) => 'structureType' in each && each.structureType === type,
      );
      return sites.length < count && !offer.sites.includes(type) && sitesMissing(type);
    }
    default:
      return false;
  }
}
