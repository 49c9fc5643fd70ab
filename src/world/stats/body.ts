export const PARTS = ['work', 'carry', 'move', 'attack', 'ranged_attack', 'heal', 'tough'] as const;

export type Part = (typeof PARTS)[number];

/** Parts in the order in which damage destroys them. */
export type Body = readonly Part[];

export const PART_COST: Readonly<Record<Part, number>> = {
  work: 100,
  carry: 50,
  move: 50,
  attack: 80,
  ranged_attack: 150,
  heal: 250,
  tough: 10,
};

export const MAX_BODY_SIZE = 50;
export const PART_HITS = 100;
export const CARRY_CAPACITY = 50;
export const CREEP_LIFE = 1500;
export const SPAWN_TICKS_PER_PART = 3;

// What one working part does in one tick.
/** Energy taken from a source. */
export const HARVEST_POWER = 2;
/** Progress on a site, at one energy each. */
export const BUILD_POWER = 5;
/** Hits mended, for one energy. */
export const REPAIR_POWER = 100;
/** Progress on the controller, at one energy each. */
export const UPGRADE_POWER = 1;
/** Fatigue shed. */
export const MOVE_POWER = 2;
// The rest are in hits.
export const DISMANTLE_POWER = 50;
export const ATTACK_POWER = 30;
export const RANGED_ATTACK_POWER = 10;
export const HEAL_POWER = 12;
export const RANGED_HEAL_POWER = 4;

export function bodyCost(body: Body): number {
  let cost = 0;
  for (const part of body) cost += PART_COST[part];
  return cost;
}

export function countParts(body: Body, part: Part): number {
  let count = 0;
  for (const each of body) if (each === part) count++;
  return count;
}

/** A body and the hits that it has left. */
interface Wounded {
  readonly body: Body;
  readonly hits: number;
}

/** How many parts of a kind still work. A part works until its last hit is gone. */
export function activeParts({ body, hits }: Wounded, part: Part): number {
  let count = 0;
  for (let index = firstActivePart(body, hits); index < body.length; index++) {
    if (body[index] === part) count++;
  }
  return count;
}

export function hasActivePart({ body, hits }: Wounded, part: Part): boolean {
  return body.includes(part, firstActivePart(body, hits));
}

/** The counts that nearly every tick needs. */
export interface PartCounts {
  readonly work: number;
  readonly move: number;
  /** Parts that always weigh, working or not: all but move and carry. */
  readonly heavy: number;
}

export function tallyParts({ body, hits }: Wounded): PartCounts {
  const first = firstActivePart(body, hits);
  let work = 0;
  let move = 0;
  let heavy = 0;
  for (let index = 0; index < body.length; index++) {
    const part = body[index];
    if (part !== 'move' && part !== 'carry') heavy++;
    if (index < first) continue;
    if (part === 'work') work++;
    else if (part === 'move') move++;
  }
  return { work, move, heavy };
}

function firstActivePart(body: Body, hits: number): number {
  const lost = body.length * PART_HITS - hits;
  return Math.max(0, (lost - (lost % PART_HITS)) / PART_HITS);
}

/** Fatigue for each heavy part that steps onto a road, plain ground or swamp. */
export const FATIGUE_BY_FOOTING = { '=': 1, '.': 2, '~': 10 } as const;

export type OpenFooting = keyof typeof FATIGUE_BY_FOOTING;

/** The pace of an unhurt creep. Move parts and empty carry parts weigh nothing. */
export function ticksPerTile(body: Body, footing: OpenFooting, loaded: boolean): number {
  const moves = countParts(body, 'move');
  if (moves === 0) return Number.POSITIVE_INFINITY;
  const weight = body.length - moves - (loaded ? 0 : countParts(body, 'carry'));
  return Math.max(1, Math.ceil((weight * FATIGUE_BY_FOOTING[footing]) / (moves * MOVE_POWER)));
}

/** The ticks until a creep with that many working move parts has shed its fatigue. */
export function restTicks(fatigue: number, moveParts: number): number {
  return moveParts === 0 ? 0 : Math.ceil(fatigue / (moveParts * MOVE_POWER));
}
