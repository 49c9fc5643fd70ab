import type { Design } from '../../../orders/order.ts';
import { shareOfTime } from '../../../run/moment.ts';
import { countCreeps } from '../../../run/plan.ts';
import { CAUSES } from '../../../words/losses/causes.ts';
import { copyPile } from '../../../world/draft/copies.ts';
import { ofType } from '../../../world/state/lookup.ts';
import { tileIndex } from '../../../world/state/terrain.ts';
import type { Creep } from '../../../world/state/things.ts';
import type { World } from '../../../world/state/world.ts';
import {
  type Body,
  CARRY_CAPACITY,
  countParts,
  FATIGUE_BY_FOOTING,
  type Part,
} from '../../../world/stats/body.ts';
import type { Evidence } from '../evidence.ts';
import type { Slowdown } from '../suspect.ts';
import {
  type Tampering,
  tamperWithCreeps,
  tireless,
  withDesign,
  withFreeParts,
} from '../what-if.ts';

/** Waste counts for this much more than time that is well spent, and is worth a run from this share. */
const WASTE = { weight: 3, notable: 0.15 };
/** A design's main occupation takes at least this share of its busy time. */
const MAINLY = 0.5;
/** More creeps help nearly any plan, so that is tried after all that is more than slight. */
const FEW_CREEPS_WEIGHT = 0.4;

function isInSwamp(creep: Creep, { footing, terrain }: World): boolean {
  return footing[tileIndex(terrain, creep)] === '~';
}

/** In swamp, a creep tires as it would on plain ground. */
function lightFooted(design: Design): Tampering {
  return tamperWithCreeps(design, (creep, world) => {
    const weight = creep.body.length - countParts(creep.body, 'move');
    const rest = (weight - countParts(creep.body, 'move')) * FATIGUE_BY_FOOTING['.'];
    const fatigue = Math.min(creep.fatigue, Math.max(0, rest));
    return fatigue < creep.fatigue && isInSwamp(creep, world) ? { ...creep, fatigue } : creep;
  });
}

/** A design spent much of its time resting, because of the ground or of its own weight. */
export function tiredness(evidence: Evidence): Slowdown[] {
  return evidence.run.plan.designs.flatMap((design): Slowdown[] => {
    const tired = shareOfTime(evidence.last, design.name, 'tired');
    const places = evidence.samples.flatMap(({ board: { agents, world } }) =>
      agents
        .filter(({ creep }) => creep.design === design.name && creep.fatigue > 0)
        .map(({ creep }) => isInSwamp(creep, world)),
    );
    const bogged = (tired * places.filter(Boolean).length) / Math.max(1, places.length);
    const inSwamp = {
      problem: CAUSES.inSwamp(design.name, bogged),
      whatIf: { tamper: lightFooted(design) },
      share: bogged,
    };
    const tooHeavy = {
      problem: CAUSES.tooHeavy(design.name, tired),
      whatIf: { tamper: tireless(design) },
      share: tired - bogged,
    };
    return [inSwamp, tooHeavy]
      .filter(({ share }) => share >= WASTE.notable)
      .map(({ share, ...suspicion }) => ({ ...suspicion, weight: WASTE.weight * share }));
  });
}

/** Piles lost much of the energy that the goal could have had. */
export function rot({ last: { tally } }: Evidence): Slowdown[] {
  const share = tally.rotted / Math.max(1, tally.rotted + tally.bestEffort);
  if (share < WASTE.notable) return [];
  const tamper: Tampering = ({ world }) => ({
    piles: world.piles.map((pile) => {
      const lost = ofType(world.happenings, 'lost').find(({ id }) => id === pile.id)?.energy ?? 0;
      return Object.freeze(copyPile({ ...pile, energy: pile.energy + lost }));
    }),
  });
  return [
    { problem: CAUSES.rotted(tally.rotted), whatIf: { tamper }, weight: WASTE.weight * share },
  ];
}

/** As many of a part again, with the move parts that keep the creep's loaded pace. */
function doubling(part: Part): (body: Body) => Body {
  return (body) => {
    const moves = countParts(body, 'move');
    const added = body.filter((each) => each === part);
    const length = Math.round((moves * added.length) / Math.max(1, body.length - moves));
    return [...added, ...Array.from({ length }, (): Part => 'move')];
  };
}

/** A design was always at work, or always on the road, and the level offers the part for that. */
export function fewParts(evidence: Evidence): Slowdown[] {
  const { plan, level } = evidence.run;
  return plan.designs.flatMap((design) => {
    const { name, body } = design;
    const busy = 1 - shareOfTime(evidence.last, design.name, 'idle');
    if (busy < WASTE.notable) return [];
    const kinds = [
      {
        part: 'work',
        weight: shareOfTime(evidence.last, design.name, 'working') / busy,
        problem: CAUSES.slowWork(name, countParts(body, 'work')),
      },
      {
        part: 'carry',
        weight: shareOfTime(evidence.last, design.name, 'walking') / busy,
        problem: CAUSES.smallLoads(name, countParts(body, 'carry') * CARRY_CAPACITY),
      },
    ] as const;
    return kinds
      .filter(({ part }) => body.includes(part) && level.offer.parts.includes(part))
      .filter(({ weight }) => weight >= MAINLY)
      .map((kind) => ({ ...kind, whatIf: { tamper: withFreeParts(design, doubling(kind.part)) } }));
  });
}

/** A design kept busy, and the level allows more creeps. */
export function fewCreeps(evidence: Evidence): Slowdown[] {
  const { plan, level } = evidence.run;
  const spare = level.offer.creeps - countCreeps(plan.designs);
  return plan.designs.flatMap((design): Slowdown[] => {
    const { name, count } = design;
    const idle = shareOfTime(evidence.last, design.name, 'idle');
    if (spare <= 0 || count === 0 || idle >= MAINLY) return [];
    const whatIf = {
      plan: withDesign(plan, design, { count: count + Math.min(spare, 2 * count) }),
    };
    return [
      { problem: CAUSES.tooFew(name, count), whatIf, weight: FEW_CREEPS_WEIGHT * (1 - idle) },
    ];
  });
}
