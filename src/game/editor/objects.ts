import { clashes } from '../../levels/checks/room-problems.ts';
import { flagName } from '../../levels/names.ts';
import type { LevelObject } from '../../run/level.ts';
import { placedAt } from '../../words/editing/changes.ts';
import { CREEP_NEEDS_BODY, objectMoved, objectsLaid } from '../../words/editing/editor.ts';
import { TOOL_LABELS } from '../../words/labels.ts';
import { sameTile, type Tile } from '../../world/state/tile.ts';
import type { EditContext } from '../editing/edit-context.ts';
import { type EditResult, NOTHING, refuse } from '../editing/edit-result.ts';
import { changeLevel } from './change-level.ts';
import { BRUTE, foesWith } from './foes.ts';
import type { HeldTool } from './tools.ts';

function newObject(
  { level, plan, design }: EditContext,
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
export function addObjects(
  context: EditContext,
  { tool }: HeldTool,
  tiles: readonly Tile[],
  isOpen: (tile: Tile) => boolean,
): EditResult {
  const { level, plan } = context;
  const made = tiles.flatMap((tile) => newObject(context, tool, tile) ?? []);
  const fits = (object: LevelObject): boolean =>
    isOpen(object) &&
    !level.objects.some((other) => sameTile(other, object) && clashes(other, object));
  const added = made.some(fits) ? made.filter(fits) : made.slice(0, 1);
  const [first] = added;
  if (!first) return refuse(CREEP_NEEDS_BODY);
  const design = tool === 'creep' ? plan.designs[context.design] : undefined;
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
    added.length > 1 ? objectsLaid(first.type, added.length) : placedAt(TOOL_LABELS[tool], first);
  return changeLevel(
    context,
    changes,
    says,
    added.length > 1 ? undefined : { x: first.x, y: first.y },
  );
}

/** The goal and the protection of a building go where it goes. */
export function moveObject(context: EditContext, index: number, tile: Tile): EditResult {
  const { objects, goal, protect } = context.level;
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
  return changeLevel(context, changes, objectMoved(tile), tile);
}
