import { chance, pick } from '../../levels/dice.ts';
import type { Design, Order } from '../../orders/order.ts';
import { TRICKLE_LIMIT } from '../../world/mechanics/life/spawn-energy.ts';
import type { Creep, Source } from '../../world/state/things.ts';
import type { Tile } from '../../world/state/tile.ts';
import { rangeBetween } from '../../world/state/tile.ts';
import {
  BUILD_POWER,
  CARRY_CAPACITY,
  countParts,
  HARVEST_POWER,
  PART_COST,
  UPGRADE_POWER,
} from '../../world/stats/body.ts';
import type { Survey } from '../survey.ts';
import { asOffered, tilesBy, yieldOf } from '../survey.ts';
import {
  canFill,
  FILL_SPAWN,
  gathering,
  goalWork,
  HAULER,
  LABOURER,
  MINER,
  pinOn,
  WORKER,
} from './roles.ts';
import { about, addDesign, addPieces, hire, type Sketcher } from './sketcher.ts';

/** Either a crowd that does everything, or miners whose energy others fetch. */
export function sketchEconomy(sketcher: Sketcher): void {
  const { survey, roll } = sketcher;
  const sources = survey.sources.slice(0, chance(roll, 70) ? undefined : 1 + roll(2));
  const canMine = sources.length > 0 && canFill(survey, MINER) && survey.offer.designs > 1;
  if (canMine && chance(roll, 65)) sketchMines(sketcher, sources);
  else sketchCrowd(sketcher, sources);
}

/** Small enough to be made from what the spawn starts with, so that it can fill the spawn for the rest. */
function addPioneer(sketcher: Sketcher): void {
  const { survey, roll } = sketcher;
  const energy = Math.max(TRICKLE_LIMIT, survey.spawnEnergy.available);
  const design = hire(sketcher, WORKER, pick(roll, [energy, TRICKLE_LIMIT, 250]));
  addDesign(sketcher, { ...design, name: 'Pioneer', count: 1 + roll(3) });
}

function sketchCrowd(sketcher: Sketcher, sources: readonly Source[]): void {
  const { survey, roll } = sketcher;
  const role =
    canFill(survey, WORKER) && (sources.length > 0 || chance(roll, 50)) ? WORKER : HAULER;
  const hasPioneer = survey.offer.designs > 1 && role === WORKER && chance(roll, 60);
  if (hasPioneer) addPioneer(sketcher);
  const spending = [
    ...(chance(roll, hasPioneer ? 60 : 90) ? [FILL_SPAWN] : []),
    ...goalWork(survey),
  ];
  const worker = hire(sketcher, role);
  const count = 1 + roll(Math.min(survey.offer.creeps, 4 + 4 * sources.length));
  const isSplit = survey.offer.pins && sources.length > 1 && chance(roll, 35);
  const teams = isSplit ? sources.map((source) => [harvestAt(source)]) : [gathering(survey)];
  for (const gathers of teams) {
    const orders = asOffered(survey, [...gathers, ...spending]);
    addDesign(sketcher, { ...worker, orders, count: Math.max(1, count / teams.length) });
  }
}

function harvestAt(source: Source): Order {
  return { action: 'harvest', pin: pinOn('source', source) };
}

/** The level's own creeps that can dig and cannot carry. */
function residentMiners({ room }: Survey): Creep[] {
  return room.creeps.filter(
    ({ owner, body, capacity }) => owner === 'me' && capacity === 0 && body.includes('work'),
  );
}

function sketchMines(sketcher: Sketcher, sources: readonly Source[]): void {
  const { survey, roll } = sketcher;
  const { workplace, level } = survey;
  const income = sources.reduce((sum, source) => sum + yieldOf(source), 0);
  const resident = residentMiners(survey);
  const seatsAt = (source: Source): Tile[] => [
    ...resident.filter((miner) => rangeBetween(miner, source) === 1),
    ...tilesBy(survey, source, 1, workplace),
  ];
  const hasContainers =
    chance(roll, survey.offer.cards.includes('pickup') ? 30 : 100) &&
    sources
      .map((source) => addPieces(sketcher, 'container', seatsAt(source)))
      .every((placed) => placed.length > 0);
  const fetch: Order = { action: hasContainers ? 'take' : 'pickup' };
  const needsWork = level.goal.type === 'upgrade' || level.goal.type === 'build';
  const supply = needsWork ? planSupply(sketcher, fetch) : { bring: goalWork(survey), collect: [] };
  const hauling = asOffered(survey, [fetch, FILL_SPAWN, ...supply.bring]);

  const isManned = resident.length > 0 && chance(roll, 70);
  const opening = isManned ? 'none' : pick(roll, ['pioneer', 'pioneer', 'pair', 'none']);
  if (opening === 'pioneer') addPioneer(sketcher);
  if (opening === 'pair') {
    const energy = Math.max(TRICKLE_LIMIT, survey.spawnEnergy.available);
    addDesign(sketcher, { ...hire(sketcher, MINER, energy - 100), name: 'Digger' });
    addDesign(sketcher, { ...hire(sketcher, HAULER, 100), name: 'Runner', orders: hauling });
  }

  const workNeeded = Math.ceil(income / sources.length / HARVEST_POWER);
  const miner = hire(sketcher, MINER, workNeeded * PART_COST.work + pick(roll, [50, 50, 100, 150]));
  const perSource = Math.round(workNeeded / countParts(miner.body, 'work')) || 1;
  const miners: Design = { ...miner, count: isManned ? 0 : sources.length * perSource };

  const hauler = hire(sketcher, HAULER);
  const carried = sources.reduce(
    (sum, source) => sum + yieldOf(source) * 2 * (2 + rangeBetween(source, workplace)),
    0,
  );
  const loads = about(sketcher, carried) / (CARRY_CAPACITY * countParts(hauler.body, 'carry'));
  const count = supply.bring.length > 0 ? Math.max(1, loads) : roll(2);
  const haulers: Design = { ...hauler, orders: hauling, count };

  // The spawn goes down the list, so a second miner before any hauler would only feed a heap.
  const isStaged = miners.count > 1 && survey.offer.designs > 4 && chance(roll, 60);
  addDesign(sketcher, { ...miners, count: isStaged ? perSource : miners.count });
  if (isStaged) {
    addDesign(sketcher, { ...haulers, count: Math.ceil(count / 3) });
    addDesign(sketcher, { ...miners, count: miners.count - perSource });
  }
  const rest = { ...haulers, count: isStaged ? count - Math.ceil(count / 3) : count };
  const team = needsWork ? [rest, labourers(sketcher, income, supply)] : [rest];
  for (const design of chance(roll, 70) ? team : team.toReversed()) addDesign(sketcher, design);
}

/** The haulers' last card, and the first of those who do the goal's work. */
interface Supply {
  readonly bring: readonly Order[];
  readonly collect: readonly Order[];
}

function planSupply(sketcher: Sketcher, fetch: Order): Supply {
  const { survey, roll } = sketcher;
  const { workplace, home, offer } = survey;
  const depot = tilesBy(survey, workplace, pick(roll, [1, 2, 3]), home);
  const way = pick(roll, ['fetch', 'hand', 'drop', 'container']);
  if (way === 'hand' && offer.targets.includes('creep')) {
    return { bring: [{ action: 'deliver', kind: 'creep' }], collect: [] };
  }
  if (way === 'drop' && offer.pins && depot[0]) {
    const pin = pinOn('tile', depot[0]);
    return { bring: [{ action: 'drop', pin }], collect: [{ action: 'pickup', pin }] };
  }
  const [container] = way === 'container' ? addPieces(sketcher, 'container', depot) : [];
  if (!container) return { bring: [], collect: [fetch, FILL_SPAWN] };
  const pin = pinOn('container', container);
  return { bring: [{ action: 'deliver', pin }], collect: [{ action: 'take', pin }] };
}

function labourers(sketcher: Sketcher, income: number, { bring, collect }: Supply): Design {
  const { survey } = sketcher;
  const isServed = bring.length > 0;
  const design = hire(sketcher, isServed ? LABOURER : WORKER);
  const power = survey.level.goal.type === 'build' ? BUILD_POWER : UPGRADE_POWER;
  // One that fetches for itself spends about half of its time on the way.
  const work = about(sketcher, (income / power) * (isServed ? 1 : 1.6));
  return {
    ...design,
    name: survey.level.goal.type === 'build' ? 'Builder' : 'Upgrader',
    count: Math.max(1, work / Math.max(1, countParts(design.body, 'work'))),
    orders: asOffered(survey, [...collect, ...goalWork(survey)]),
  };
}
