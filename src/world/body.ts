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
