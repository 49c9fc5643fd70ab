import * as v from 'valibot';
import { THE_ROOM } from '../../../words/input/names.ts';
import { fieldOf, isRecord } from '../../format/tidy.ts';
import { validate } from '../../format/validate.ts';
import { controllerLevel, findsIn, label, tiles } from '../room-fields.ts';
import type { Form } from '../survey.ts';

const layout = v.object({
  name: label,
  rcl: controllerLevel,
  buildings: v.record(v.string(), v.object({ pos: tiles })),
});

/** An older planner's export: `{ name, rcl, buildings: { spawn: { pos: [{ x, y }] } } }`. */
export const PLANNER_POS: Form = {
  matches: (data) => {
    const buildings = fieldOf(data, 'buildings');
    return isRecord(buildings) && fieldOf(Object.values(buildings)[0], 'pos') !== undefined;
  },
  read: (data) => {
    const { name, rcl, buildings } = validate(layout, data, THE_ROOM);
    const finds = findsIn(Object.entries(buildings).map(([type, { pos }]) => [type, pos]));
    return { name, controllerLevel: rcl, finds };
  },
};
