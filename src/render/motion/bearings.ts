import type { Point } from '../../game/view/camera.ts';
import type { Scene } from '../../game/view/scene.ts';
import type { Creep, Id } from '../../world/state/things.ts';
import { rangeBetween, sameTile, type Tile } from '../../world/state/tile.ts';
import { activeParts, CARRY_CAPACITY, restTicks } from '../../world/stats/body.ts';
import type { Art } from '../art/art.ts';
import { beetleArt, type Livery } from '../art/beetle.ts';
import { bellyArt } from '../art/beetle-limbs.ts';
import { lag } from '../geometry/stride.ts';
import { designIndexFor } from '../palette.ts';

/** What a creep is seen to do during one tick. */
export interface Bearing {
  readonly creep: Creep;
  readonly shell: Art;
  readonly belly: Art | null;
  readonly from: Tile;
  /** Radians, clockwise from up. */
  readonly facing: number;
  /** Its latest step, and the ticks of rest that it cost. */
  readonly step: Point;
  readonly rest: number;
  /** How far from its tile it is drawn, at the start and at the end of the tick. */
  readonly lagBefore: Point;
  readonly lagAfter: Point;
  readonly isWorking: boolean;
  readonly isNewborn: boolean;
  readonly idleTicks: number;
}

export type Bearings = ReadonlyMap<Id, Bearing>;

const NOWHERE: Point = { x: 0, y: 0 };

/** A creep that has done nothing yet looks at the player, a little askew. */
const AT_EASE = Math.PI * 0.85;

function angleTo(from: Tile, to: Tile): number {
  return Math.atan2(to.x - from.x, from.y - to.y);
}

function liveryOf({ owner, design, name }: Creep, designs: readonly string[]): Livery {
  if (owner === 'foe') return 'foe';
  const index = design === null ? -1 : designs.indexOf(design);
  return index < 0 ? designIndexFor(name) : index;
}

/** The bearings of the creeps that are out of their spawns. */
export function bearingsIn(scene: Scene, earlier: Bearings): Bearings {
  const { world, previous } = scene;
  const before = new Map(previous.creeps.map((creep) => [creep.id, creep]));
  const work = new Map<Id, Tile>();
  for (const happening of world.happenings) {
    // A miner without a carry part drops what it digs, but its work is the digging.
    if ('target' in happening && happening.type !== 'drop') work.set(happening.by, happening.at);
  }
  const bearings = new Map<Id, Bearing>();
  for (const creep of world.creeps) {
    if (creep.diesAt === null) continue;
    bearings.set(
      creep.id,
      bearingOf(creep, before.get(creep.id), work.get(creep.id), earlier.get(creep.id), scene),
    );
  }
  return bearings;
}

function bearingOf(
  creep: Creep,
  was: Creep | undefined,
  work: Tile | undefined,
  last: Bearing | undefined,
  scene: Scene,
): Bearing {
  const from = was && rangeBetween(was, creep) === 1 ? was : creep;
  const hasStepped = from !== creep;
  const followsOn = last !== undefined && sameTile(last.creep, from);
  const restLeft = restTicks(creep.fatigue, activeParts(creep, 'move'));
  const step = hasStepped
    ? { x: creep.x - from.x, y: creep.y - from.y }
    : followsOn
      ? last.step
      : NOWHERE;
  const rest = hasStepped ? restLeft : (last?.rest ?? 0);
  const behind = work ? 0 : lag(restLeft, rest);
  const workAngle = work && !sameTile(work, creep) ? angleTo(creep, work) : undefined;
  const isIdle = scene.activities.get(creep.id) === 'idle';
  return {
    creep,
    shell:
      last?.creep.body === creep.body
        ? last.shell
        : beetleArt(creep.body, liveryOf(creep, scene.designs)),
    belly:
      creep.capacity > 0
        ? bellyArt(creep.capacity / CARRY_CAPACITY, creep.energy / creep.capacity)
        : null,
    from,
    facing: hasStepped ? angleTo(from, creep) : (workAngle ?? last?.facing ?? AT_EASE),
    step,
    rest,
    lagBefore: followsOn ? last.lagAfter : NOWHERE,
    lagAfter: { x: -step.x * behind, y: -step.y * behind },
    isWorking: work !== undefined && !hasStepped,
    isNewborn: was?.diesAt === null,
    // With no past to count from, an idle creep has been idle for ever.
    idleTicks: isIdle ? (last?.idleTicks ?? (hasStepped ? 0 : Number.POSITIVE_INFINITY)) + 1 : 0,
  };
}

/** After a jump, a creep faces its errand. With none, it faces the way that it went as time runs forwards. */
export function bearingsAfterJump(scene: Scene, earlier: Bearings, earlierTick: number): Bearings {
  const { tick } = scene.world;
  const bearings = new Map(bearingsIn(scene, new Map()));
  for (const [id, bearing] of bearings) {
    const last = earlier.get(id);
    const errand = scene.errands?.get(id);
    if (errand) bearings.set(id, { ...bearing, facing: angleTo(bearing.creep, errand) });
    if (errand || !last || tick === 0 || bearing.isWorking) continue;
    const [from, to] =
      tick < earlierTick ? [bearing.creep, last.creep] : [last.creep, bearing.creep];
    const hasWalked = tick !== earlierTick && !sameTile(from, to);
    bearings.set(id, { ...bearing, facing: hasWalked ? angleTo(from, to) : last.facing });
  }
  return bearings;
}
