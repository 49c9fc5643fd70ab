import * as v from 'valibot';
import { THE_ROOM } from '../../../words/input/names.ts';
import { TERRAIN_ENTRIES } from '../../../words/input/room.ts';
import { fieldOf } from '../../format/tidy.ts';
import { validate } from '../../format/validate.ts';
import { readGrid } from '../grid.ts';
import { label } from '../room-fields.ts';
import { type Form, soleRoom, tooManyRooms } from '../survey.ts';

const reply = v.object({ terrain: v.array(v.object({ room: label, terrain: v.string() })) });

/** The room-terrain API's reply with `encoded`: `{ terrain: [{ room, terrain: DIGITS }] }`. */
export const API_ENCODED: Form = {
  matches: (data) => {
    const entries = fieldOf(data, 'terrain');
    return Array.isArray(entries) && fieldOf(entries[0], 'terrain') !== undefined;
  },
  read: (data) => {
    const { terrain: entries } = validate(reply, data, THE_ROOM);
    const name = soleRoom(entries);
    if (entries.length > 1) throw tooManyRooms(entries.length, TERRAIN_ENTRIES);
    return { name, terrain: readGrid(entries[0]?.terrain ?? '', 'terrain[0].terrain') };
  },
};
