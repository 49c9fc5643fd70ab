import * as v from 'valibot';
import type { FormatRule } from '../../../words/input/fields.ts';
import { THE_ROOM } from '../../../words/input/names.ts';
import { tile } from '../../format/fields.ts';
import { fieldOf } from '../../format/tidy.ts';
import { validate } from '../../format/validate.ts';
import { controllerLevel, findsIn, label } from '../room-fields.ts';
import type { Form } from '../survey.ts';

const place = v.pipe(
  v.string(),
  v.regex(/^\s*\d+\s*-\s*\d+\s*$/, 'tileAsText' satisfies FormatRule),
  v.transform((text) => {
    const [x, y] = text.split('-');
    return { x: Number(x), y: Number(y) };
  }),
  v.object(tile),
);

const layout = v.object({
  name: label,
  rcl: controllerLevel,
  structures: v.record(v.string(), v.array(place)),
});

/** An older planner's export: `{ rcl, structures: { spawn: ["X-Y"] } }`. */
export const PLANNER_STRINGS: Form = {
  matches: (data) => fieldOf(data, 'structures') !== undefined,
  read: (data) => {
    const { name, rcl, structures } = validate(layout, data, THE_ROOM);
    return { name, controllerLevel: rcl, finds: findsIn(Object.entries(structures)) };
  },
};
