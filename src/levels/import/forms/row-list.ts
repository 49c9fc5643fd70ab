import * as v from 'valibot';
import { THE_ROOM } from '../../../words/input/names.ts';
import { validate } from '../../format/validate.ts';
import { readGrid } from '../grid.ts';
import type { Form } from '../survey.ts';

/** The rows alone, as they are copied out of a level: `["#..#", "#~.#"]`. */
export const ROW_LIST: Form = {
  matches: (data) => Array.isArray(data) && typeof data[0] === 'string',
  read: (data) => ({ terrain: readGrid(validate(v.array(v.string()), data, THE_ROOM), 'terrain') }),
};
