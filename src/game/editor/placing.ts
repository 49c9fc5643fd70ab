import { kitRoom } from '../../levels/kit.ts';
import { counted } from '../../levels/labels.ts';
import { clashes, fitsInRock, roomProblems } from '../../levels/room-problems.ts';
import type { Level, LevelObject } from '../../run/level.ts';
import { groundAt, isInside, terrainFromRows } from '../../world/terrain.ts';
import { sameTile, type Tile } from '../../world/tile.ts';
import type { Desk } from '../desk.ts';
import { flagName } from '../names.ts';
import { NOTHING, refuse, type Verdict } from '../verdict.ts';
import { BRUTE, foesWith } from './foes.ts';
import { type GROUND_TOOLS, type HeldTool, TOOL_LABELS } from './tools.ts';

const GLYPHS: Readonly<Record<(typeof GROUND_TOOLS)[number], string>> = {
  plain: '.',
  swamp: '~',
  rock: '#',
};

/** A sandbox's kit is all that its controller can power, so it shrinks as the room fills. */
export function withKitThatFits(level: Level): Level {
  if (level.goal.type !== 'sandbox') return level;
  const kit = level.offer.kit.map((each) => ({
    ...each,
    count: Math.min(each.count, kitRoom(level, each.type)),
  }));
  return { ...level, offer: { ...level.offer, kit: kit.filter(({ count }) => count > 0) } };
}

/** A change to the level, unless its room could then not be made. */
export function changeLevel(
  desk: Desk,
  changes: Partial<Level>,
  says: string,
  tile?: Tile,
): Verdict {
  const level = withKitThatFits({ ...desk.level, ...changes });
  const [problem] = roomProblems(level);
  if (problem) return refuse(`${problem.text.replace(/^t/, 'T')}.`);
  return { type: 'change', plan: desk.plan, level, says, tile };
}

/** What a tool does on the tiles of a drop or a stroke. */
export function applyTool(desk: Desk, held: HeldTool, stroke: readonly Tile[]): Verdict {
  const terrain = terrainFromRows(desk.level.terrain);
  const tiles = stroke.filter((each) => isInside(terrain, each));
  const [tile] = tiles;
  if (!tile) return refuse('That is outside the room.');
  const { tool, from } = held;
  if (tool === 'plain' || tool === 'swamp' || tool === 'rock')
    return paint(desk, GLYPHS[tool], tiles);
  if (tool === 'remover') return clear(desk, tiles);
  const isOpen = (each: Tile): boolean => groundAt(terrain, each) !== 'wall';
  if (tool === 'goal' || tool === 'raid') {
    if (!isOpen(tile)) return refuse('That needs open ground.');
    return tool === 'goal' ? placeGoal(desk, tile) : placeRaid(desk, held, tile);
  }
  return from === null ? addObjects(desk, held, tiles, isOpen) : moveObject(desk, from, tile);
}

export function removeWithTool(desk: Desk, { tool, from, raid }: HeldTool): Verdict {
  const { objects, raids } = desk.level;
  const changes =
    raid === null
      ? withoutObjects(desk.level, (object) => object === objects[from ?? -1])
      : withoutEntries(desk.level, (entry) => entry === raids?.[raid]?.from[from ?? -1]);
  return changeLevel(desk, changes, `${TOOL_LABELS[tool]} is removed`);
}

function paint(desk: Desk, glyph: string, tiles: readonly Tile[]): Verdict {
  const { terrain, objects, raids = [] } = desk.level;
  const spared =
    glyph === '#'
      ? [...objects.filter((each) => !fitsInRock(each)), ...raids.flatMap((raid) => raid.from)]
      : [];
  const free = tiles.filter((tile) => !spared.some((each) => sameTile(each, tile)));
  if (free.length === 0) return refuse('Something stands there.');
  const changed = free.filter(({ x, y }) => terrain[y]?.[x] !== glyph);
  if (changed.length === 0) return NOTHING;
  const rows = terrain.map((row, y) =>
    [...row]
      .map((old, x) => (changed.some((tile) => tile.x === x && tile.y === y) ? glyph : old))
      .join(''),
  );
  return changeLevel(desk, { terrain: rows }, `Painted ${counted(changed.length, 'tile')}`);
}

function withoutObjects(
  { objects, protect }: Level,
  isGone: (object: LevelObject) => boolean,
): Partial<Level> {
  const kept = objects.filter((object) => !isGone(object));
  return {
    objects: kept,
    protect: protect?.filter((tile) => kept.some((each) => sameTile(each, tile))),
  };
}

/** A raid goes with its last way in. */
function withoutEntries({ raids }: Level, isGone: (entry: Tile) => boolean): Partial<Level> {
  const thinned = raids?.map((raid) => ({
    ...raid,
    from: raid.from.filter((entry) => !isGone(entry)),
  }));
  return { raids: thinned?.filter((raid) => raid.from.length > 0) };
}

function clear(desk: Desk, tiles: readonly Tile[]): Verdict {
  const { level } = desk;
  const isHit = (other: Tile): boolean => tiles.some((tile) => sameTile(tile, other));
  const gone = [...level.objects, ...(level.raids ?? []).flatMap((raid) => raid.from)].filter(
    isHit,
  ).length;
  if (gone === 0) return refuse('Nothing stands there.');
  return changeLevel(
    desk,
    { ...withoutObjects(level, isHit), ...withoutEntries(level, isHit) },
    `Erased ${counted(gone, 'thing')}`,
  );
}

function placeGoal(desk: Desk, tile: Tile): Verdict {
  const { goal } = desk.level;
  const says = `The goal is at ${tile.x}, ${tile.y}`;
  if (goal.type === 'destroy') return changeLevel(desk, { goal: { ...goal, at: tile } }, says);
  if ('to' in goal) return changeLevel(desk, { goal: { ...goal, to: tile } }, says);
  return refuse('This goal has no place. Choose one to deliver, escort or destroy.');
}

function placeRaid(desk: Desk, { from, raid: index }: HeldTool, tile: Tile): Verdict {
  const { level } = desk;
  const { raids = [] } = level;
  const says = `Raiders come in at ${tile.x}, ${tile.y}`;
  const raid = raids[index ?? -1];
  if (index === null || !raid) {
    const tick = Math.min(level.tickLimit - 1, 100 * (raids.length + 1));
    const added = { tick, design: BRUTE.name, count: 2, from: [tile], spread: 20 };
    return changeLevel(
      desk,
      { raids: [...raids, added], foes: foesWith(level, BRUTE) },
      says,
      tile,
    );
  }
  if (raid.from.some((entry) => sameTile(entry, tile))) return NOTHING;
  const entries = from === null ? [...raid.from, tile] : raid.from.with(from, tile);
  return changeLevel(desk, { raids: raids.with(index, { ...raid, from: entries }) }, says, tile);
}

function newObject(
  { level, plan, design }: Desk,
  tool: HeldTool['tool'],
  tile: Tile,
): LevelObject | null {
  switch (tool) {
    case 'energy':
      return { type: tool, ...tile, energy: 500 };
    case 'flag':
      return { type: tool, ...tile, name: flagName([...level.objects, ...plan.pieces]) };
    case 'spawn':
      return { type: tool, ...tile, energy: 300 };
    case 'foe':
      return { type: 'creep', ...tile, owner: 'foe', design: BRUTE.name, body: BRUTE.body };
    case 'creep': {
      const { name, body = [] } = plan.designs[design] ?? {};
      return name && body.length > 0 ? { type: tool, ...tile, design: name, body } : null;
    }
    case 'plain':
    case 'swamp':
    case 'rock':
    case 'remover':
    case 'raid':
    case 'goal':
      return null;
    default:
      return { type: tool, ...tile };
  }
}

/** A stroke skips the tiles that take nothing. A single drop there gets the reason. */
function addObjects(
  desk: Desk,
  { tool }: HeldTool,
  tiles: readonly Tile[],
  isOpen: (tile: Tile) => boolean,
): Verdict {
  const { level, plan } = desk;
  const made = tiles.flatMap((tile) => newObject(desk, tool, tile) ?? []);
  const fits = (object: LevelObject): boolean =>
    isOpen(object) &&
    !level.objects.some((other) => sameTile(other, object) && clashes(other, object));
  const added = made.some(fits) ? made.filter(fits) : made.slice(0, 1);
  const [first] = added;
  if (!first) return refuse('A creep takes the body of the open design, which has none yet.');
  const design = tool === 'creep' ? plan.designs[desk.design] : undefined;
  const { designs } = level.starter;
  const changes = {
    objects: [...level.objects, ...added],
    ...(tool === 'foe' && { foes: foesWith(level, BRUTE) }),
    ...(design &&
      designs.every(({ name }) => name !== design.name) && {
        starter: { ...level.starter, designs: [...designs, design] },
      }),
  };
  const says =
    added.length > 1
      ? `Laid ${counted(added.length, TOOL_LABELS[tool])}`
      : `${TOOL_LABELS[tool]} is at ${first.x}, ${first.y}`;
  return changeLevel(
    desk,
    changes,
    says,
    added.length > 1 ? undefined : { x: first.x, y: first.y },
  );
}

/** The goal and the protection of a building go where it goes. */
function moveObject(desk: Desk, index: number, tile: Tile): Verdict {
  const { objects, goal, protect } = desk.level;
  const object = objects[index];
  if (!object || sameTile(object, tile)) return NOTHING;
  const follow = (place: Tile): Tile =>
    object.type !== 'creep' && object.type !== 'road' && sameTile(place, object) ? tile : place;
  const changes = {
    objects: objects.with(index, { ...object, ...tile }),
    protect: protect?.map(follow),
    ...(goal.type === 'deliver' && { goal: { ...goal, to: follow(goal.to) } }),
    ...(goal.type === 'destroy' && goal.at && { goal: { ...goal, at: follow(goal.at) } }),
  };
  return changeLevel(desk, changes, `Moved to ${tile.x}, ${tile.y}`, tile);
}
