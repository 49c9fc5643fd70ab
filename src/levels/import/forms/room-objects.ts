import * as v from 'valibot';
import { THE_CONTROLLER, THE_ROOM } from '../../../words/input/names.ts';
import { tile } from '../../format/fields.ts';
import { fieldOf, fold } from '../../format/tidy.ts';
import { validate } from '../../format/validate.ts';
import { readGrid } from '../grid.ts';
import { controllerLevel, label } from '../room-fields.ts';
import { type Form, soleRoom } from '../survey.ts';

const room = v.object({
  room: label,
  terrain: v.optional(v.union([v.string(), v.array(v.string())])),
  objects: v.optional(
    v.array(
      v.object({
        type: v.string(),
        ...tile,
        room: label,
        name: label,
        level: v.optional(v.unknown()),
      }),
    ),
    [],
  ),
});

/** Terrain, a list of objects, or both: `{ room, terrain: DIGITS, objects: [{ type, x, y }] }`. */
export const ROOM_OBJECTS: Form = {
  matches: (data) => (fieldOf(data, 'terrain') ?? fieldOf(data, 'objects') ?? null) !== null,
  read: (data) => {
    const { objects, terrain, ...named } = validate(room, data, THE_ROOM);
    // Other things have levels too, on scales of their own.
    const controller = objects.find(({ type }) => fold(type) === 'controller');
    const { level } = validate(
      v.object({ level: controllerLevel }),
      controller ?? {},
      THE_CONTROLLER,
    );
    return {
      name: soleRoom([named, ...objects]),
      terrain: terrain === undefined ? undefined : readGrid(terrain, 'terrain'),
      controllerLevel: level,
      finds: objects,
    };
  },
};
