import type { Action } from '../../orders/order.ts';
import type { Creep, StructureType } from '../../world/state/things.ts';
import type { Tile } from '../../world/state/tile.ts';
import { CARD_WORDS } from '../cards/cards.ts';
import { type Message, msg } from '../message.ts';
import { nounFor } from '../nouns.ts';
import { describeTile } from '../things.ts';

/** A share that was sampled, to the nearest 5%. */
function roughly(share: number): number {
  return 5 * Math.round(20 * share);
}

/** Why a run was lost. Each names a problem, and leaves the remedy to the player. */
export const CAUSES = {
  // Cards
  unreached: (name: string, card: Action, higher: Action): Message =>
    msg('{name} never got as far as its {card} card, because {higher} comes first.', {
      name,
      card: CARD_WORDS[card].title,
      higher: CARD_WORDS[higher].title,
    }),
  unsent: msg('The links were never told to send any energy.'),

  // Fights
  underFire: (name: string, tower: Tile): Message =>
    msg('{name} took a way that the tower at {tile} covers.', { name, tile: describeTile(tower) }),
  tooSlow: (name: string, foe: Creep): Message =>
    msg('{name} is too slow to keep away from {foe}.', { name, foe: foe.name }),
  stoodStill: (name: string, foe: Creep): Message =>
    msg('{name} did not try to keep away from {foe}.', { name, foe: foe.name }),
  stoodAndSlow: (name: string, foe: Creep): Message =>
    msg('{name} did not try to keep away from {foe}, and is too slow to.', { name, foe: foe.name }),
  unarmed: (name: string, foe: Creep): Message =>
    msg('{name} had no weapon to fight off {foe}.', { name, foe: foe.name }),
  inTheOpen: (name: string): Message =>
    msg('{name} fought in the open, with no rampart to take the blows.', { name }),
  quickRaid: msg('The raiders got through too quickly for the tower to shoot them all.'),
  bornLate: (name: string, ticks: number): Message =>
    msg('{name} was still in the spawn, which takes {ticks, number} ticks to make it.', {
      name,
      ticks,
    }),

  // Where the energy went
  spilt: (name: string): Message =>
    msg('{name} spilt its energy on the ground, where nobody collects it.', { name }),
  shortLoad: (name: string, load: number, goal: number): Message =>
    msg(
      '{name} set off with only {load, number} energy, though it has room for all {goal, number}.',
      {
        name,
        load,
        goal,
      },
    ),
  longLoad: (name: string, goal: number): Message =>
    msg('{name} went on filling up when it already had the {goal, number} energy.', { name, goal }),
  inOtherStores: (name: string, energy: number): Message =>
    msg('{name} took {energy, number} energy to places that the goal does not count.', {
      name,
      energy,
    }),
  inOtherWork: (energy: number): Message =>
    msg('{energy, number} energy went into sites or repairs that the goal does not count.', {
      energy,
    }),
  inController: (energy: number): Message =>
    msg('{energy, number} energy went to the controller, which the goal does not count.', {
      energy,
    }),
  rotted: (energy: number): Message =>
    msg('{energy, number} energy rotted on the ground.', { energy }),

  // The room
  cavedIn: (at: Tile, tick: number): Message =>
    msg('The tunnel at {tile} wore out and caved in at tick {tick, number}.', {
      tile: describeTile(at),
      tick,
    }),
  decayed: (what: StructureType, at: Tile, tick: number): Message =>
    msg('The {noun} at {tile} wore away at tick {tick, number}.', {
      noun: nounFor(what),
      tile: describeTile(at),
      tick,
    }),
  seatTaken: (name: string, holder: string): Message =>
    msg('{name} had to wait for a seat at the source, which {holder} had taken.', { name, holder }),
  dry: (sources: number, share: number): Message =>
    sources > 1
      ? msg('A source was empty for about {percent}% of the run.', { percent: roughly(share) })
      : msg('The source was empty for about {percent}% of the run.', { percent: roughly(share) }),

  // Pace
  inSwamp: (name: string, share: number): Message =>
    msg('{name} lost about {percent}% of its time in the swamp.', {
      name,
      percent: roughly(share),
    }),
  tooHeavy: (name: string, share: number): Message =>
    msg('{name} is heavy for its move parts, and rested for about {percent}% of its time.', {
      name,
      percent: roughly(share),
    }),
  slowWork: (name: string, parts: number): Message =>
    msg('{name} works too slowly, with {parts, plural, one {# work part} other {# work parts}}.', {
      name,
      parts,
    }),
  smallLoads: (name: string, load: number): Message =>
    msg('{name} walks a long way for loads of only {load, number} energy.', { name, load }),
  tooFew: (name: string, count: number): Message =>
    msg('The work is too much for {count, plural, one {one {name}} other {# creeps of {name}}}.', {
      name,
      count,
    }),
};

/** How a run went without the problem that has just been named. */
export const PROOFS = {
  wins: (tick: number): Message =>
    msg('Without that problem, the plan would win at tick {tick, number}.', { tick }),
  lasts: (tick: number): Message =>
    msg('Without that problem, the colony would last until tick {tick, number}.', { tick }),
  getsNearer: (share: number, before: number): Message =>
    msg('Without that problem, the plan would reach {percent}% of the goal, not {before}%.', {
      percent: Math.floor(100 * share),
      before: Math.floor(100 * before),
    }),
};
