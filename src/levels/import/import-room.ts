import type { Level } from '../../run/level.ts';
import { TERRAIN_NEEDED, thingNeeded } from '../../words/input/import-notes.ts';
import { THE_ROOM } from '../../words/input/names.ts';
import {
  BACKUP_NOT_ROOM,
  errorReply,
  LIST_ENTRIES,
  NO_ROOM_FIELDS,
  neitherTerrainNorJson,
  PLAN_NOT_ROOM,
} from '../../words/input/room.ts';
import type { Message } from '../../words/message.ts';
import { hashData } from '../../world/state/hash.ts';
import { BadInput } from '../format/bad-input.ts';
import { isGrid, kindOf, opensLikeJson } from '../format/file-kind.ts';
import { readJson, unfence } from '../format/json.ts';
import { parseLevel } from '../format/level-format.ts';
import { LIMITS } from '../format/limits.ts';
import { fieldOf } from '../format/tidy.ts';
import { checkSize } from '../format/validate.ts';
import { sandboxIn } from '../sandbox/sandbox.ts';
import { API_ENCODED } from './forms/api-encoded.ts';
import { API_SPARSE } from './forms/api-sparse.ts';
import { PLANNER } from './forms/planner.ts';
import { PLANNER_POS } from './forms/planner-pos.ts';
import { PLANNER_STRINGS } from './forms/planner-strings.ts';
import { ROOM_OBJECTS } from './forms/room-objects.ts';
import { ROW_LIST } from './forms/row-list.ts';
import { plotTerrain, readGrid } from './grid.ts';
import { settle } from './settle.ts';
import { type Form, type RoomContents, tooManyRooms } from './survey.ts';

/** The first that matches reads the data, so the more particular come first. */
const FORMS: readonly Form[] = [
  PLANNER_POS,
  PLANNER,
  PLANNER_STRINGS,
  API_ENCODED,
  API_SPARSE,
  ROOM_OBJECTS,
  ROW_LIST,
];

const NEEDED = ['spawn', 'source', 'controller'] as const;

/** What the server's `ok` is when it refuses, with or without quotes. */
const NOT_OK: readonly unknown[] = [0, '0', false, 'false'];

interface Imported {
  readonly level: Level;
  /** Sentences on what was left out, and on what is still needed. */
  readonly notes: readonly Message[];
}

/**
 * Makes a sandbox level of a room in any form that we know. A Hiveloop level stays as it is. Throws
 * a `BadInput` that names the place and the cause.
 */
export function importRoom(text: string): Imported {
  checkSize(text, THE_ROOM);
  const bare = unfence(text);
  if (isGrid(bare)) return levelOf({ terrain: readGrid(bare) });
  if (bare.trim() !== '' && !opensLikeJson(bare)) {
    throw new BadInput(neitherTerrainNorJson(bare.trim()));
  }
  const data = readJson(text, THE_ROOM);
  const kind = kindOf(data);
  if (kind === 'level') return { level: parseLevel(data), notes: [] };
  if (kind === 'plan' || kind === 'backup')
    throw new BadInput(kind === 'plan' ? PLAN_NOT_ROOM : BACKUP_NOT_ROOM);
  return levelOf(surveyOf(data));
}

function surveyOf(data: unknown): RoomContents {
  const error = fieldOf(data, 'error');
  if (error || NOT_OK.includes(fieldOf(data, 'ok'))) throw new BadInput(errorReply(error));
  const form = FORMS.find(({ matches }) => matches(data));
  if (form) return form.read(data);
  if (Array.isArray(data) && kindOf(data) === 'room') {
    if (data.length > 1) throw tooManyRooms(data.length, LIST_ENTRIES);
    return surveyOf(data[0]);
  }
  throw new BadInput(NO_ROOM_FIELDS);
}

function levelOf(survey: RoomContents): Imported {
  const terrain = survey.terrain ?? plotTerrain([], []);
  const controllerLevel = survey.controllerLevel || 1;
  const { objects, notes } = settle(survey.finds ?? [], terrain, controllerLevel);
  const room = { terrain, controllerLevel, objects };
  const missing = NEEDED.filter((type) => !objects.some((object) => object.type === type));
  return {
    level: parseLevel(sandboxIn({ ...titleOf(survey.name ?? '', room), ...room })),
    notes: [...notes, ...(survey.terrain ? [] : [TERRAIN_NEEDED]), ...missing.map(thingNeeded)],
  };
}

/** A room with no name of its own gets an id from what is in it. */
function titleOf(given: string, room: unknown): Pick<Level, 'id' | 'name'> {
  const isMapName = /^[we]\d+[ns]\d+$/i.test(given);
  const name = (isMapName ? given.toUpperCase() : given).slice(0, LIMITS.nameLength);
  const plain = name.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  const words = plain.match(/[a-z0-9]+/g) ?? ['room', hashData(room).slice(0, 8)];
  return { id: words.join('-').slice(0, LIMITS.nameLength), name: name || 'Imported room' };
}
