import * as v from 'valibot';
import { THE_ROOM } from '../../../words/input/names.ts';
import type { Tile } from '../../../world/state/tile.ts';
import { fieldOf, fold } from '../../format/tidy.ts';
import { validate } from '../../format/validate.ts';
import { plotTerrain } from '../grid.ts';
import { controllerLevel, findsIn, label, tiles } from '../room-fields.ts';
import type { Form } from '../survey.ts';

const byType = v.optional(v.record(v.string(), tiles), {});

const layout = v.object({
  name: label,
  rcl: controllerLevel,
  buildings: byType,
  roomFeatures: byType,
});

const GROUNDS = ['wall', 'swamp', 'plain'];

/** A building planner's export: `{ rcl, buildings: { spawn: [{ x, y }] }, roomFeatures }`. */
export const PLANNER: Form = {
  matches: (data) => (fieldOf(data, 'buildings') ?? fieldOf(data, 'roomFeatures')) !== undefined,
  read: (data) => {
    const { name, rcl, buildings, roomFeatures } = validate(layout, data, THE_ROOM);
    const features = findsIn(Object.entries(roomFeatures));
    const ground = (wanted: string): Tile[] => features.filter(({ type }) => fold(type) === wanted);
    const landmarks = features.filter(({ type }) => !GROUNDS.includes(fold(type)));
    const hasTerrain = landmarks.length < features.length;
    return {
      name,
      terrain: hasTerrain ? plotTerrain(ground('wall'), ground('swamp')) : undefined,
      controllerLevel: rcl,
      finds: [...landmarks, ...findsIn(Object.entries(buildings))],
    };
  },
};
