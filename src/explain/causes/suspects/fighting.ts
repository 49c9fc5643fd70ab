import type { Design, Order } from '../../../orders/order.ts';
import { CAUSES } from '../../../words/losses/causes.ts';
import { copyCreep } from '../../../world/draft/copies.ts';
import { ofType } from '../../../world/state/lookup.ts';
import type { Creep } from '../../../world/state/things.ts';
import { rangeBetween, sameTile } from '../../../world/state/tile.ts';
import { ticksPerTile } from '../../../world/stats/body.ts';
import { defenceComplaint } from '../../complaints.ts';
import type { Evidence } from '../evidence.ts';
import type { Suspect, Suspicion } from '../suspect.ts';
import { type Tampering, tireless, withFreeParts, withOrders } from '../what-if.ts';
import { hasCard } from './cards.ts';

const STRIKE_BACK: Order = { action: 'attack', when: [{ test: 'foe', is: 'below', value: 2 }] };

interface LostFight {
  readonly design: Design;
  readonly victim: Creep;
  readonly killer: Creep;
}

/** The first creep of mine that one of the foe's killed. Later deaths may only follow from it. */
function firstLostFight({ run, killings }: Evidence): LostFight | null {
  for (const { victim, by } of killings) {
    const design = run.plan.designs.find(({ name }) => name === victim.design);
    if (design && by.type === 'creep') return { design, victim, killer: by };
  }
  return null;
}

/** A creep walked into a tower's fire. */
export const towerFire: Suspect = ({ run: { level }, killings }) => {
  const killing = killings.find(({ by }) => by.type === 'tower');
  // Where the goal is only to last, taking the danger away proves nothing.
  if (!killing || level.goal.type === 'survive') return [];
  const { victim, by } = killing;
  const objects = level.objects.filter((each) => each.type !== 'tower' || !sameTile(each, by));
  return [
    {
      problem: CAUSES.underFire(victim.design ?? victim.name, by),
      whatIf: { level: { ...level, objects } },
    },
  ];
};

/** A creep that has no need to come close was caught: it did not run, or not fast enough. */
export const outrun: Suspect = (evidence) => {
  const fight = firstLostFight(evidence);
  if (!fight?.killer.body.includes('attack')) return [];
  const { design, victim, killer } = fight;
  const { plan, level } = evidence.run;
  const isSlow = ticksPerTile(victim.body, '.', false) >= ticksPerTile(killer.body, '.', false);
  const tamper = tireless(design);
  const isEscorted = level.goal.type === 'escort' && level.goal.design === design.name;
  if (isEscorted || hasCard(design, 'flee')) {
    return isSlow ? [{ problem: CAUSES.tooSlow(design.name, killer), whatIf: { tamper } }] : [];
  }
  if (hasCard(design, 'attack') || !level.offer.cards.includes('flee')) return [];
  const fleeing = withOrders(plan, design, [{ action: 'flee' }, ...design.orders]);
  const stood: Suspicion = {
    problem: CAUSES.stoodStill(design.name, killer),
    whatIf: { plan: fleeing },
  };
  const both: Suspicion = {
    problem: CAUSES.stoodAndSlow(design.name, killer),
    whatIf: { plan: fleeing, tamper },
  };
  return isSlow ? [stood, both] : [stood];
};

/** A creep with no weapon met a foe, in a level that offers one. */
export const unarmed: Suspect = (evidence) => {
  const fight = firstLostFight(evidence);
  const { plan, level } = evidence.run;
  if (!fight || !level.offer.parts.includes('attack')) return [];
  const { design, victim, killer } = fight;
  if (victim.body.some((part) => part === 'attack' || part === 'ranged_attack')) return [];
  const whatIf = {
    plan: withOrders(plan, design, [STRIKE_BACK, ...design.orders]),
    tamper: withFreeParts(design, () => killer.body.flatMap(() => ['attack', 'move'])),
  };
  return [{ problem: CAUSES.unarmed(design.name, killer), whatIf }];
};

/** A fighter fell in the open, though there was a rampart to stand on. */
export const noShelter: Suspect = (evidence) => {
  const fight = firstLostFight(evidence);
  if (!fight || !hasCard(fight.design, 'attack', 'shoot')) return [];
  const { design, victim } = fight;
  const { plan, first } = evidence.run;
  const { structures } = first.world;
  const [rampart] = ofType(structures, 'rampart')
    .filter(({ owner }) => owner === 'me')
    .filter(
      (each) =>
        !structures.some((other) => 'owner' in other && other !== each && sameTile(other, each)),
    )
    .sort((a, b) => rangeBetween(a, victim) - rangeBetween(b, victim));
  if (!rampart || sameTile(rampart, victim)) return [];
  const post: Order = { action: 'goto', pin: { type: 'tile', x: rampart.x, y: rampart.y } };
  const orders = [...design.orders.filter(({ action }) => action !== 'goto'), post];
  const whatIf = { plan: withOrders(plan, design, orders) };
  return [{ problem: CAUSES.inTheOpen(design.name), whatIf }];
};

/** Towers were shooting to the end. The what-if holds the raiders to half their pace. */
export const quickRaid: Suspect = ({ run, last: { world, defeat, tally }, killings }) => {
  const hasTower = ofType(world.structures, 'tower').some(({ owner }) => owner === 'me');
  if (!defeat || !hasTower || tally.damage === 0 || killings.length > 0) return [];
  if (defenceComplaint(run, world)) return [];
  const tamper: Tampering = ({ world: { creeps, tick } }) => ({
    creeps: creeps.map((creep) =>
      creep.owner === 'foe' && creep.fatigue === 0 && tick % 2 === 0
        ? Object.freeze(copyCreep({ ...creep, fatigue: 1 }))
        : creep,
    ),
  });
  return [{ problem: CAUSES.quickRaid, whatIf: { tamper } }];
};
