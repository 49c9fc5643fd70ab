import * as v from 'valibot';
import type { Tile } from '../../world/state/tile.ts';
import { MAX_CONTROLLER_LEVEL } from '../../world/stats/controller-levels.ts';
import { tile, whole } from '../format/fields.ts';
import type { Find } from './survey.ts';

// Other programs write these files, so fields that we do not know are let through.

/** Planners leave it empty. */
export const label = v.optional(v.pipe(v.string(), v.trim(), v.normalize('NFC')));

/** A controller that is nobody's has level 0. */
export const controllerLevel = v.optional(whole(0, MAX_CONTROLLER_LEVEL));

export const tiles = v.array(v.object(tile));

/** Planners keep one list of tiles for each type. */
export function findsIn(lists: readonly (readonly [string, readonly Tile[]])[]): Find[] {
  return lists.flatMap(([type, list]) => list.map(({ x, y }) => ({ type, x, y })));
}
