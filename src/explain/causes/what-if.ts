import type { Design, Order } from '../../orders/order.ts';
import type { Level } from '../../run/level.ts';
import type { Moment } from '../../run/moment.ts';
import type { Plan } from '../../run/plan.ts';
import { advance, createSimulation, type Simulation } from '../../run/simulation.ts';
import { copyCreep, copyStructure, copyWorld } from '../../world/draft/copies.ts';
import { makeCreep } from '../../world/state/create.ts';
import { ofType } from '../../world/state/lookup.ts';
import type { Creep, Structure } from '../../world/state/things.ts';
import type { World } from '../../world/state/world.ts';
import type { Body } from '../../world/stats/body.ts';

/** What to change in a moment's world before the run goes on from it. */
export type Tampering = (moment: Moment) => Partial<World>;

/** A run with one thing different. It need not be anything that a player could do. */
export interface WhatIf {
  readonly level?: Level;
  readonly plan?: Plan;
  readonly tamper?: Tampering;
}

/** Plays it to its end, and yields after each tick. */
export function* playWhatIf(real: Simulation, whatIf: WhatIf): Generator<void, Moment> {
  const { level = real.level, plan = real.plan, tamper } = whatIf;
  // A card that the experiment adds is not the player's.
  const limits = level.limits && { ...level.limits, cards: undefined };
  const run = createSimulation({ ...level, limits }, plan, real.trial);
  let moment = run.first;
  while (!moment.isOver) {
    const changes = tamper?.(moment);
    const world = changes && Object.freeze(copyWorld({ ...moment.world, ...changes }));
    moment = advance(run, world ? { ...moment, world } : moment);
    yield;
  }
  return moment;
}

export function withDesign(plan: Plan, design: Design, changes: Partial<Design>): Plan {
  const designs = plan.designs.map((each) => (each === design ? { ...each, ...changes } : each));
  return { ...plan, designs };
}

export function withOrders(plan: Plan, design: Design, orders: readonly Order[]): Plan {
  return withDesign(plan, design, { orders });
}

/** Changes each of my creeps of a design. */
export function tamperWithCreeps(
  { name }: Design,
  change: (creep: Creep, world: World) => Creep,
): Tampering {
  return ({ world }) => ({
    creeps: world.creeps.map((creep) => {
      const changed = creep.owner === 'me' && creep.design === name ? change(creep, world) : creep;
      return changed === creep ? creep : Object.freeze(copyCreep(changed));
    }),
  });
}

export function tamperWithStructures(
  change: (structure: Structure, moment: Moment) => Structure,
): Tampering {
  return (moment) => ({
    structures: moment.world.structures.map((structure) => {
      const changed = change(structure, moment);
      return changed === structure ? structure : Object.freeze(copyStructure(changed));
    }),
  });
}

export function tireless(design: Design): Tampering {
  return tamperWithCreeps(design, (creep) => (creep.fatigue ? { ...creep, fatigue: 0 } : creep));
}

/** Each creep of a design gets more parts, at no cost in energy or time. */
export function withFreeParts(design: Design, partsFor: (body: Body) => Body): Tampering {
  return tamperWithCreeps(design, (creep, { tick, happenings }) => {
    const isNew =
      tick === 0 || ofType(happenings, 'spawning').some((each) => each.creep === creep.id);
    if (!isNew) return creep;
    const { hits: _hits, ...rest } = creep;
    return makeCreep({ ...rest, body: Object.freeze([...creep.body, ...partsFor(creep.body)]) });
  });
}
