import * as v from 'valibot';
import { THE_ROOM } from '../../../words/input/names.ts';
import { tile } from '../../format/fields.ts';
import { fieldOf, isRecord } from '../../format/tidy.ts';
import { validate } from '../../format/validate.ts';
import { plotTerrain } from '../grid.ts';
import { label } from '../room-fields.ts';
import { type Form, soleRoom } from '../survey.ts';

const reply = v.object({
  terrain: v.array(
    v.object({ room: label, ...tile, type: v.picklist(['wall', 'swamp', 'plain']) }),
  ),
});

/** The room-terrain API's plain reply: `{ terrain: [{ room, x, y, type }] }`. */
export const API_SPARSE: Form = {
  matches: (data) => {
    const entries = fieldOf(data, 'terrain');
    return Array.isArray(entries) && isRecord(entries[0]);
  },
  read: (data) => {
    const { terrain: entries } = validate(reply, data, THE_ROOM);
    const walls = entries.filter(({ type }) => type === 'wall');
    const swamps = entries.filter(({ type }) => type === 'swamp');
    return { name: soleRoom(entries), terrain: plotTerrain(walls, swamps) };
  },
};
