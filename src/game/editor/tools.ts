import { finishedType } from '../../levels/objects.ts';
import type { Level, LevelObject } from '../../run/level.ts';
import { STRUCTURE_TYPES } from '../../world/state/things.ts';
import { sameTile, type Tile } from '../../world/state/tile.ts';
import { PAINTED_PIECES, topmostAt } from '../editing/map-things.ts';

export const GROUND_TOOLS = ['plain', 'swamp', 'rock'] as const;

export const THING_TOOLS = [
  'source',
  'controller',
  'energy',
  'flag',
  'creep',
  'foe',
  'raid',
  'goal',
] as const;

const TOOLS = [...GROUND_TOOLS, 'remover', ...THING_TOOLS, ...STRUCTURE_TYPES] as const;

export type Tool = (typeof TOOLS)[number];

/** Something that changes the level, where a piece would change the plan. */
export interface HeldTool {
  readonly type: 'tool';
  readonly tool: Tool;
  /** Its place among the level's objects, or among its raid's ways in. */
  readonly from: number | null;
  readonly raid: number | null;
}

/** Reads `tool:swamp`, `object:3`, `entry:0.1` (a raid's second way in) and `entry:0` (a new one). */
export function toolFrom(kind: string, detail: string, level: Level): HeldTool | null {
  const [first = Number.NaN, second = null] = detail.split('.').map(Number);
  if (kind === 'entry')
    return level.raids?.[first] ? { type: 'tool', tool: 'raid', from: second, raid: first } : null;
  const object = kind === 'object' ? level.objects[first] : undefined;
  const tool = TOOLS.find(
    (each) => each === (object ? toolName(object) : kind === 'tool' && detail),
  );
  return tool ? { type: 'tool', tool, from: object ? first : null, raid: null } : null;
}

function toolName(object: LevelObject): string {
  return object.type === 'creep' && object.owner === 'foe' ? 'foe' : finishedType(object);
}

export function paints({ tool, from }: HeldTool): boolean {
  return from === null && [...GROUND_TOOLS, 'remover', ...PAINTED_PIECES].includes(tool);
}

/** The `data-drag` of what a press on a tile takes hold of. */
export function levelSourceAt({ objects, raids = [] }: Level, tile: Tile): string | null {
  const isHere = (other: Tile): boolean => sameTile(other, tile);
  const raid = raids.findLastIndex(({ from }) => from.some(isHere));
  if (raid >= 0) return `entry:${raid}.${raids[raid]?.from.findIndex(isHere)}`;
  const index = topmostAt(objects, tile);
  return index === null ? null : `object:${index}`;
}
