import { fitsInRock } from '../../levels/checks/room-problems.ts';
import { describeCount } from '../../orders/wording.ts';
import type { Level, LevelObject } from '../../run/level.ts';
import { groundAt, isInside, terrainFromRows } from '../../world/state/terrain.ts';
import { sameTile, type Tile } from '../../world/state/tile.ts';
import type { Desk } from '../editing/edit-context.ts';
import { NOTHING, refuse, type Verdict } from '../editing/edit-result.ts';
import { changeLevel } from './change-level.ts';
import { BRUTE, foesWith } from './foes.ts';
import { addObjects, moveObject } from './objects.ts';
import { type GROUND_TOOLS, type HeldTool, TOOL_LABELS } from './tools.ts';

const GLYPHS: Readonly<Record<(typeof GROUND_TOOLS)[number], string>> = {
  plain: '.',
  swamp: '~',
  rock: '#',
};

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
  return changeLevel(desk, { terrain: rows }, `Painted ${describeCount(changed.length, 'tile')}`);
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
    `Erased ${describeCount(gone, 'thing')}`,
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
