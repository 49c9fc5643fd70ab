import { fitsInRock } from '../../levels/checks/room-problems.ts';
import type { Level, LevelObject } from '../../run/level.ts';
import {
  GOAL_HAS_NO_PLACE,
  goalPlaced,
  NEEDS_OPEN_GROUND,
  NOTHING_STANDS_THERE,
  objectRemoved,
  objectsErased,
  raidPlaced,
  SOMETHING_STANDS_THERE,
  tilesPainted,
} from '../../words/editing/editor.ts';
import { MISFIT_SENTENCES } from '../../words/input/placement.ts';
import { TOOL_LABELS } from '../../words/labels.ts';
import { groundAt, isInside, terrainFromRows } from '../../world/state/terrain.ts';
import { sameTile, type Tile } from '../../world/state/tile.ts';
import type { EditContext } from '../editing/edit-context.ts';
import { type EditResult, NOTHING, refuse } from '../editing/edit-result.ts';
import { changeLevel } from './change-level.ts';
import { BRUTE, foesWith } from './foes.ts';
import { addObjects, moveObject } from './objects.ts';
import type { GROUND_TOOLS, HeldTool } from './tools.ts';

const GLYPHS: Readonly<Record<(typeof GROUND_TOOLS)[number], string>> = {
  plain: '.',
  swamp: '~',
  rock: '#',
};

/** What a tool does on the tiles of a drop or a stroke. */
export function applyTool(
  context: EditContext,
  held: HeldTool,
  stroke: readonly Tile[],
): EditResult {
  const terrain = terrainFromRows(context.level.terrain);
  const tiles = stroke.filter((each) => isInside(terrain, each));
  const [tile] = tiles;
  if (!tile) return refuse(MISFIT_SENTENCES.outside);
  const { tool, from } = held;
  if (tool === 'plain' || tool === 'swamp' || tool === 'rock')
    return paint(context, GLYPHS[tool], tiles);
  if (tool === 'remover') return clear(context, tiles);
  const isOpen = (each: Tile): boolean => groundAt(terrain, each) !== 'wall';
  if (tool === 'goal' || tool === 'raid') {
    if (!isOpen(tile)) return refuse(NEEDS_OPEN_GROUND);
    return tool === 'goal' ? placeGoal(context, tile) : placeRaid(context, held, tile);
  }
  return from === null ? addObjects(context, held, tiles, isOpen) : moveObject(context, from, tile);
}

export function removeWithTool(context: EditContext, { tool, from, raid }: HeldTool): EditResult {
  const { objects, raids } = context.level;
  const changes =
    raid === null
      ? withoutObjects(context.level, (object) => object === objects[from ?? -1])
      : withoutEntries(context.level, (entry) => entry === raids?.[raid]?.from[from ?? -1]);
  return changeLevel(context, changes, objectRemoved(TOOL_LABELS[tool]));
}

function paint(context: EditContext, glyph: string, tiles: readonly Tile[]): EditResult {
  const { terrain, objects, raids = [] } = context.level;
  const spared =
    glyph === '#'
      ? [...objects.filter((each) => !fitsInRock(each)), ...raids.flatMap((raid) => raid.from)]
      : [];
  const free = tiles.filter((tile) => !spared.some((each) => sameTile(each, tile)));
  if (free.length === 0) return refuse(SOMETHING_STANDS_THERE);
  const changed = free.filter(({ x, y }) => terrain[y]?.[x] !== glyph);
  if (changed.length === 0) return NOTHING;
  const rows = terrain.map((row, y) =>
    [...row]
      .map((old, x) => (changed.some((tile) => tile.x === x && tile.y === y) ? glyph : old))
      .join(''),
  );
  return changeLevel(context, { terrain: rows }, tilesPainted(changed.length));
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

function clear(context: EditContext, tiles: readonly Tile[]): EditResult {
  const { level } = context;
  const isHit = (other: Tile): boolean => tiles.some((tile) => sameTile(tile, other));
  const gone = [...level.objects, ...(level.raids ?? []).flatMap((raid) => raid.from)].filter(
    isHit,
  ).length;
  if (gone === 0) return refuse(NOTHING_STANDS_THERE);
  return changeLevel(
    context,
    { ...withoutObjects(level, isHit), ...withoutEntries(level, isHit) },
    objectsErased(gone),
  );
}

function placeGoal(context: EditContext, tile: Tile): EditResult {
  const { goal } = context.level;
  const says = goalPlaced(tile);
  if (goal.type === 'destroy') return changeLevel(context, { goal: { ...goal, at: tile } }, says);
  if ('to' in goal) return changeLevel(context, { goal: { ...goal, to: tile } }, says);
  return refuse(GOAL_HAS_NO_PLACE);
}

function placeRaid(context: EditContext, { from, raid: index }: HeldTool, tile: Tile): EditResult {
  const { level } = context;
  const { raids = [] } = level;
  const says = raidPlaced(tile);
  const raid = raids[index ?? -1];
  if (index === null || !raid) {
    const tick = Math.min(level.tickLimit - 1, 100 * (raids.length + 1));
    const added = { tick, design: BRUTE.name, count: 2, from: [tile], spread: 20 };
    return changeLevel(
      context,
      { raids: [...raids, added], foes: foesWith(level, BRUTE) },
      says,
      tile,
    );
  }
  if (raid.from.some((entry) => sameTile(entry, tile))) return NOTHING;
  const entries = from === null ? [...raid.from, tile] : raid.from.with(from, tile);
  return changeLevel(context, { raids: raids.with(index, { ...raid, from: entries }) }, says, tile);
}
