import type { Level } from '../../run/level.ts';
import type { PieceType } from '../../run/plan.ts';
import { REFILL_TICKS } from '../../world/mechanics/energy/harvest.ts';
import { TRICKLE_LIMIT } from '../../world/mechanics/life/spawn-energy.ts';
import { SOURCE_CAPACITY } from '../../world/state/create.ts';
import type { StructureType } from '../../world/state/things.ts';
import {
  CREEP_LIFE,
  FATIGUE_BY_FOOTING as FATIGUE,
  SPAWN_TICKS_PER_PART,
} from '../../world/stats/body.ts';
import * as stats from '../../world/stats/buildings.ts';
import { CONTROLLER_PROGRESS, MAX_CONTROLLER_LEVEL } from '../../world/stats/controller-levels.ts';
import { type Message, msg } from '../message.ts';
import { energy, type Fact, type GuideEntry, hits, ticks } from './entry.ts';

type Fixture = PieceType | 'source' | 'controller';

const SUMMARIES: Readonly<Record<Fixture, Message>> = {
  source: msg('Where energy comes from. Each creep that harvests needs a free tile beside it.'),
  controller: msg('Energy raises its level, and each level allows more buildings.'),
  spawn: msg(
    'Makes creeps, one at a time. It refills slowly by itself, until it and the extensions hold {limit}.',
    { limit: TRICKLE_LIMIT },
  ),
  extension: msg('Holds more energy for the spawns, so that they can make larger creeps.'),
  container: msg('A store that creeps can stand on. It catches what a miner spills.'),
  storage: msg('A store with room for all that you can bring.'),
  road: msg('Creeps tire less on it, whatever the ground beneath.'),
  tower: msg(
    'Follows cards of its own: it attacks, heals or repairs anywhere in the room, best from close by.',
  ),
  link: msg(
    'Follows cards of its own, and sends energy to another link at once. It then rests a tick for each tile between them.',
  ),
  constructedWall: msg('Nobody can pass until it is broken. Foes go round it if they can.'),
  rampart: msg('Only its owner’s creeps can pass. It takes the blows for whatever stands on it.'),
  flag: msg('Marks a place for cards to aim at. It is in nobody’s way.'),
};

function towerFact(name: Message, deed: stats.TowerDeed): Fact {
  const [close, far] = [stats.TOWER_CLOSE_RANGE, stats.TOWER_FAR_RANGE];
  const [most, least] = [stats.towerPower(deed, close), stats.towerPower(deed, far)];
  return [
    name,
    msg('{most} within {close} tiles, falling to {least} at {far}', { most, close, least, far }),
  ];
}

function decayFact({
  period,
  hits: lost,
}: {
  readonly period: number;
  readonly hits: number;
}): Fact {
  return [msg('Decay'), msg('{hits} every {ticks}', { hits: hits(lost), ticks: ticks(period) })];
}

const OWN_FACTS: Readonly<Partial<Record<Fixture, readonly Fact[]>>> = {
  spawn: [
    [msg('Time for each part'), ticks(SPAWN_TICKS_PER_PART)],
    [msg('A creep’s life'), ticks(CREEP_LIFE)],
  ],
  container: [decayFact(stats.DECAY.container)],
  rampart: [decayFact(stats.DECAY.rampart)],
  road: [
    [
      msg('Fatigue for each part'),
      msg('{road}, against {plain} on plain ground and {swamp} in a swamp', {
        road: FATIGUE['='],
        plain: FATIGUE['.'],
        swamp: FATIGUE['~'],
      }),
    ],
    [msg('Cost in a swamp'), energy(stats.buildCost('road', 'swamp'))],
    decayFact(stats.DECAY.road),
  ],
  tower: [
    towerFact(msg('Damage'), 'attack'),
    towerFact(msg('Heals'), 'heal'),
    towerFact(msg('Repairs'), 'repair'),
    [msg('Each shot uses'), energy(stats.TOWER_COST)],
  ],
  link: [[msg('Toll'), msg('{percent}%', { percent: 100 * stats.LINK_TOLL })]],
};

const LEVELS = Array.from({ length: MAX_CONTROLLER_LEVEL + 1 }, (_, level) => level);

function structureFacts(type: StructureType, controllerLevel: number): Fact[] {
  const first = LEVELS.find((level) => stats.structureLimit(type, level) > 0) ?? 0;
  const level = Math.max(first, controllerLevel);
  const capacity = stats.structureCapacity(type, level);
  const facts: (Fact | false)[] = [
    capacity > 0 && [msg('Holds'), energy(capacity)],
    [msg('Cost to build'), energy(stats.buildCost(type, 'plain'))],
    [msg('Full health'), hits(stats.structureHitsMax(type, level, 'plain'))],
    [
      msg('Allowed'),
      msg('{count, number} at controller level {level}', {
        count: stats.structureLimit(type, level),
        level,
      }),
    ],
  ];
  return facts.filter((fact) => fact !== false);
}

function commonFacts(type: Fixture, { objects, controllerLevel }: Level): Fact[] {
  switch (type) {
    case 'flag':
      return [];
    case 'source': {
      const sizes = objects.flatMap((each) =>
        each.type === 'source' ? (each.capacity ?? SOURCE_CAPACITY) : [],
      );
      return [
        [msg('Holds'), [...new Set(sizes.length > 0 ? sizes : [SOURCE_CAPACITY])].map(energy)],
        [
          msg('Refills'),
          msg('{ticks} after it is first harvested', { ticks: ticks(REFILL_TICKS) }),
        ],
      ];
    }
    case 'controller':
      return Object.entries(CONTROLLER_PROGRESS).map(([from, needed]) => [
        msg('To level {level}', { level: Number(from) + 1 }),
        energy(needed),
      ]);
    default:
      return structureFacts(type, controllerLevel);
  }
}

/** The figures are those that hold in `level`. */
export function pieceEntry(type: Fixture, level: Level): GuideEntry {
  const kit = level.offer.kit.find((each) => each.type === type);
  const notes = [
    kit &&
      msg(
        'In this level, {count, plural, one {# comes} other {# come}} ready-built. Each one that you use adds {price, number} to the cost.',
        { count: kit.count, price: kit.price },
      ),
    level.offer.sites.some((each) => each === type) &&
      (kit
        ? msg('Any more start as sites, which creeps must build.')
        : msg('In this level it starts as a site, which creeps must build.')),
  ];
  return {
    summary: SUMMARIES[type],
    facts: [...(OWN_FACTS[type] ?? []), ...commonFacts(type, level)],
    notes: notes.filter((note) => !!note),
  };
}
