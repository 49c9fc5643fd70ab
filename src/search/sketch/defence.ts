import { chance, pick } from '../../levels/dice.ts';
import type { Design, Order } from '../../orders/order.ts';
import { TRICKLE_LIMIT } from '../../world/mechanics/life/spawn-energy.ts';
import { ofType } from '../../world/state/lookup.ts';
import type { Tile } from '../../world/state/tile.ts';
import { asOffered, tilesBy } from '../survey.ts';
import { buildingPlots, kitCount } from './places.ts';
import { fighterRoles, pinOn, TOWER } from './roles.ts';
import { addDesign, addPieces, hire, type Sketcher } from './sketcher.ts';

/** Ticks that a raid should find its guards waiting for, more or less. */
const WARNING = 150;

/** Towers, ramparts and one or two kinds of fighter, which go anywhere in the spawn's list. */
export function sketchDefence(sketcher: Sketcher): void {
  const { survey, roll } = sketcher;
  const { home, level, buildings } = survey;
  const towers = addPieces(
    sketcher,
    'tower',
    buildingPlots(survey, home),
    fromKit(sketcher, 'tower'),
  );
  if (towers.length + ofType(buildings, 'tower').length > 0) {
    addDesign(sketcher, { ...TOWER, orders: asOffered(survey, TOWER.orders) });
  }
  const shelters = [...(level.protect ?? [home]), ...tilesBy(survey, home, 1)];
  const ramparts = addPieces(
    sketcher,
    'rampart',
    shelters,
    Math.min(4, fromKit(sketcher, 'rampart')),
  );
  const posts = [
    ...ofType(buildings, 'rampart'),
    ...ramparts.slice(1),
    ...tilesBy(survey, home, 2),
  ];

  for (let squads = pick(roll, [0, 1, 1, 1, 1, 2]); squads > 0; squads--) {
    const role = pick(roll, fighterRoles(survey));
    if (!role) return;
    const energy = Math.max(TRICKLE_LIMIT, survey.spawnEnergy.available);
    const fighter = hire(sketcher, role, chance(roll, 40) ? energy : undefined);
    const holdsPost = level.goal.type !== 'destroy' && chance(roll, 50);
    const orders = holdsPost ? postedAt(sketcher, fighter.orders, posts) : fighter.orders;
    const before = sketcher.plan.designs.length;
    addDesign(sketcher, onCall(sketcher, { ...fighter, orders, count: 1 + roll(1 + roll(6)) }));
    const { designs } = sketcher.plan;
    const place = pick(roll, [0, 1, before, roll(before + 1)]);
    const reordered = designs.slice(0, before).toSpliced(place, 0, ...designs.slice(before));
    sketcher.plan = { ...sketcher.plan, designs: reordered };
  }
}

function fromKit({ survey, roll }: Sketcher, type: 'tower' | 'rampart'): number {
  return chance(roll, 70) ? kitCount(survey, type) : 0;
}

/** It waits at its post, and fights what comes near. */
function postedAt(sketcher: Sketcher, orders: readonly Order[], posts: readonly Tile[]): Order[] {
  const { survey, roll } = sketcher;
  const near = posts.slice(roll(2));
  const [post] = survey.offer.pins ? near : addPieces(sketcher, 'flag', near);
  if (!post) return [...orders];
  const when = [{ test: 'foe', is: 'below', value: pick(roll, [2, 4, 7]) } as const];
  const gated = orders.map((order) => (chance(roll, 50) ? { ...order, when } : order));
  return asOffered(survey, [...gated, { action: 'goto', pin: pinOn('tile', post) }]);
}

/** Sometimes it is made only shortly before the first raid, so that the economy has a head start. */
function onCall({ survey, roll }: Sketcher, design: Design): Design {
  const first = Math.min(...(survey.level.raids ?? []).map(({ tick }) => tick));
  const value = first - WARNING / 2 - roll(WARNING);
  const canWait = value > 0 && value < Infinity && survey.offer.conditions.includes('tick');
  return canWait && chance(roll, 50)
    ? { ...design, when: [{ test: 'tick', is: 'atLeast', value }] }
    : design;
}
