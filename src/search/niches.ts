import { pickWeighted, type Roll } from '../levels/dice.ts';
import { CARDS } from '../orders/cards.ts';
import type { Design } from '../orders/order.ts';
import type { Plan } from '../run/plan.ts';
import { countCards } from '../run/scores/scores.ts';
import type { Tried } from './edits/editor.ts';

// A first try at miners and haulers loses to a well-tuned crowd, and would be lost with it. So each
// way of dividing the work has a niche, in which it only has to beat its own kind.

export interface Niche {
  readonly key: string;
  best: Tried;
  /** Edits that were tried since it last got better. */
  failures: number;
}

const MOST_NICHES = 12;
/** A plan that rates this many times the best has nothing to teach. */
const HOPELESS = 1.6;

function jobOf({ building, body, orders }: Design): string {
  if (building) return building;
  const fights = orders.find(({ action }) => CARDS[action].role === 'fight');
  if (fights) return fights.action;
  if (!body.includes('work')) return 'hauls';
  if (!body.includes('carry')) return 'mines';
  if (orders.some(({ action }) => action === 'harvest')) return 'harvests';
  return orders.find(({ action }) => CARDS[action].role === 'gather')?.action ?? 'is fed';
}

function keyOf({ designs }: Plan): string {
  return [...new Set(designs.map(jobOf))].sort().join();
}

/** What a plan has to rate to be kept. The niches are in order, the best first. */
export function ratingToBeat(niches: readonly Niche[], plan: Plan): number {
  const key = keyOf(plan);
  const rival = niches.find((niche) => niche.key === key) ?? niches[MOST_NICHES - 1];
  const [leader] = niches;
  const bound = leader?.best.result.scores ? leader.best.result.rating * HOPELESS : Infinity;
  return Math.min(bound, rival?.best.result.rating ?? Infinity);
}

/** An equal plan takes over unless it has more cards, so that the search can drift across a plateau. */
export function addToNiches(niches: readonly Niche[], tried: Tried): readonly Niche[] {
  const { plan, result } = tried;
  if (result.rating > ratingToBeat(niches, plan)) return niches;
  const key = keyOf(plan);
  const niche = niches.find((each) => each.key === key);
  if (niche && result.rating === niche.best.result.rating) {
    const hasGrown =
      countCards(plan) > countCards(niche.best.plan) ||
      plan.pieces.length > niche.best.plan.pieces.length;
    if (!hasGrown) niche.best = tried;
    return niches;
  }
  return [...niches.filter((each) => each !== niche), { key, best: tried, failures: 0 }]
    .sort((a, b) => a.best.result.rating - b.best.result.rating)
    .slice(0, MOST_NICHES);
}

/** Mostly the leaders, and less often one that has stopped getting better. */
export function pickNiche(roll: Roll, niches: readonly Niche[]): Niche | undefined {
  return pickWeighted(
    roll,
    niches,
    ({ failures }, rank) => 1 / ((rank + 1) * Math.sqrt(rank + 1) * (1 + failures / 40)),
  );
}
