import { CARDS } from '../../../orders/cards.ts';
import type { Action, Building, Design } from '../../../orders/order.ts';
import type { Plan } from '../../../run/plan.ts';
import { CAUSES } from '../../../words/losses/causes.ts';
import { COMPLAINTS } from '../../../words/losses/complaints.ts';
import { ofType } from '../../../world/state/lookup.ts';
import type { Part } from '../../../world/stats/body.ts';
import { defenceComplaint, goalComplaint } from '../../complaints.ts';
import type { Suspect, Suspicion } from '../suspect.ts';
import { withFreeParts, withOrders } from '../what-if.ts';

export function hasCard({ orders }: Design, ...anyOf: readonly Action[]): boolean {
  return orders.some(({ action }) => anyOf.includes(action));
}

function partsLacked({ body }: Design, action: Action): Part[] {
  return CARDS[action].needs.filter((part) => !body.includes(part));
}

/** The card goes to every design that has the parts for it. Null if none has. */
export function withCardForAll(plan: Plan, action: Action): Plan | null {
  const fit = plan.designs.filter((each) => !each.building && !partsLacked(each, action).length);
  if (fit.length === 0) return null;
  return fit.reduce((all, each) => withOrders(all, each, [{ action }, ...each.orders]), plan);
}

function withCardForBuilding(plan: Plan, building: Building, action: Action): Plan {
  const design = plan.designs.find((each) => each.building === building);
  if (design) return withOrders(plan, design, [{ action }, ...design.orders]);
  const added = { name: building, count: 0, body: [], orders: [{ action }], building };
  return { ...plan, designs: [...plan.designs, added] };
}

/** Nothing has the card that the goal needs, or a worker has no card that gets energy. */
export const missingCard: Suspect = ({ run, last }) => {
  const { plan, goal } = run;
  if (last.tally.damage > 0 && defenceComplaint(run, last.world) === COMPLAINTS.towerUnarmed) {
    const armed = withCardForBuilding(plan, 'tower', 'attack');
    return [{ problem: COMPLAINTS.towerUnarmed, whatIf: { plan: armed } }];
  }
  const problem = goalComplaint(run);
  if (problem && !plan.designs.some((design) => hasCard(design, ...goal.cards))) {
    const mended = goal.cards.map((action) => withCardForAll(plan, action)).find(Boolean);
    return mended ? [{ problem, whatIf: { plan: mended } }] : [];
  }
  const supplies = run.level.offer.cards.filter((action) => CARDS[action].role === 'gather');
  return plan.designs.flatMap((design) => {
    const roles = design.orders.map(({ action }) => CARDS[action].role);
    const isFed = plan.designs.some(({ orders }) => orders.some(({ kind }) => kind === 'creep'));
    if (design.building || isFed || roles.includes('gather') || !roles.includes('spend')) return [];
    const orders = [...design.orders, ...supplies.map((action) => ({ action }))];
    const whatIf = { plan: withOrders(plan, design, orders) };
    return [{ problem: COMPLAINTS.emptyWithNoSupply(design.name), whatIf }];
  });
};

/** A design has a card, and not the part for it. */
export const missingPart: Suspect = ({ run: { plan } }) =>
  plan.designs.flatMap((design): Suspicion[] => {
    for (const { action } of design.building ? [] : design.orders) {
      const [part] = partsLacked(design, action);
      if (!part) continue;
      const problem = COMPLAINTS.missingPart(design.name, part, action);
      return [{ problem, whatIf: { tamper: withFreeParts(design, () => [part]) } }];
    }
    return [];
  });

/** A card never had its turn, since a higher one of its kind always did. */
export const unreachedCard: Suspect = ({ run: { plan }, followed }) =>
  plan.designs.flatMap((design): Suspicion[] => {
    const { name, orders } = design;
    const used = followed.get(name) ?? new Set();
    for (const [index, order] of orders.entries()) {
      const { role } = CARDS[order.action];
      const place = orders.findIndex(
        ({ action }, above) => used.has(above) && [role, 'wait'].includes(CARDS[action].role),
      );
      const higher = orders[place];
      if (used.has(index) || !higher || place > index) continue;
      const whatIf = {
        plan: withOrders(plan, design, orders.toSpliced(index, 1).toSpliced(place, 0, order)),
      };
      return [{ problem: CAUSES.unreached(name, order.action, higher.action), whatIf }];
    }
    return [];
  });

/** There are links, and no card to send energy between them. */
export const unsentEnergy: Suspect = ({ run: { plan }, samples }) => {
  const hasLinks = samples.some(
    ({ board }) =>
      ofType(board.world.structures, 'link').filter(({ owner }) => owner === 'me').length > 1,
  );
  if (!hasLinks || plan.designs.some((each) => hasCard(each, 'send'))) return [];
  return [{ problem: CAUSES.unsent, whatIf: { plan: withCardForBuilding(plan, 'link', 'send') } }];
};
