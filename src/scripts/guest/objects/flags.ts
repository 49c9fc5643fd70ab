import type { Thing } from '../../../world/state/things.ts';
import { MAX_FLAG_NAME_LENGTH, MAX_FLAGS } from '../../limits.ts';
import type { ScriptFlag } from '../../output.ts';
import { ROOM_NAME } from '../../protocol.ts';
import {
  ERR_FULL,
  ERR_INVALID_ARGS,
  ERR_INVALID_TARGET,
  ERR_NAME_EXISTS,
  OK,
} from '../../return-codes.ts';
import { COLORS, COLORS_ALL } from '../constants/senses.ts';
import { host, now } from '../now.ts';
import { type Place, placeOf } from '../room/position.ts';
import { isInRoom } from '../room/terrain.ts';
import { refuse } from '../runtime/absent.ts';
import { memoryGroup, memoryOf } from '../runtime/memory.ts';
import { RoomObject, THING } from './room-object.ts';

// Flags play no part in the rules, so a script keeps its own. It starts with those of the plan.
const flags = new Map<string, ScriptFlag>();
const planned = new Set<ScriptFlag>();
/** The changes that take effect when the tick ends. Null removes a flag. */
const edits = new Map<string, ScriptFlag | null>();

export class Flag extends RoomObject<ScriptFlag> {
  get name(): string {
    return this[THING].name;
  }
  get color(): number {
    return this[THING].color;
  }
  get secondaryColor(): number {
    return this[THING].secondaryColor;
  }
  get memory(): unknown {
    return memoryOf('flags', this.name);
  }
  set memory(value: unknown) {
    memoryGroup('flags')[this.name] = value;
  }
  remove(): number {
    edits.set(this.name, null);
    return OK;
  }
  setColor(color: unknown, secondaryColor?: unknown): number {
    const colors = colorsOf(color, secondaryColor);
    return colors ? edit(this[THING], colors) : ERR_INVALID_ARGS;
  }
  setPosition(first: unknown, second?: unknown): number {
    const place = placeOf(first, second);
    if (!isFit(place)) return ERR_INVALID_TARGET;
    return edit(this[THING], { x: Math.floor(place.x), y: Math.floor(place.y) });
  }
  override toString(): string {
    return `[flag ${this.name}]`;
  }
}

function edit(flag: ScriptFlag, change: Partial<ScriptFlag>): number {
  const edited = edits.get(flag.name);
  if (edited !== null) edits.set(flag.name, { ...(edited ?? flag), ...change });
  return OK;
}

function isFit(place: Place | null): place is Place {
  if (place && place.roomName !== ROOM_NAME) refuse('A flag in another room', 'rooms');
  return place?.roomName === ROOM_NAME && isInRoom(place.x, place.y);
}

function colorsOf(
  first: unknown,
  second: unknown,
): Pick<ScriptFlag, 'color' | 'secondaryColor'> | null {
  const color = Number(first);
  const secondaryColor = Number(second || first);
  return COLORS_ALL.includes(color) && COLORS_ALL.includes(secondaryColor)
    ? { color, secondaryColor }
    : null;
}

export function createFlag(
  place: Place | null,
  asked: unknown,
  color: unknown,
  second: unknown,
): string | number {
  const colors = colorsOf(color || COLORS.WHITE, second);
  const known = now.game.flags;
  let name = asked ? String(asked) : 'Flag1';
  for (let number = 2; !asked && Object.hasOwn(known, name); number++) name = `Flag${number}`;
  if (!isFit(place) || !colors || name.length > MAX_FLAG_NAME_LENGTH)
    return host.turnDown('createFlag', '', 'badArgument');
  if (Object.hasOwn(known, name)) return ERR_NAME_EXISTS;
  if (flags.size + edits.size >= MAX_FLAGS) return ERR_FULL;
  const flag = { name, x: Math.floor(place.x), y: Math.floor(place.y), ...colors };
  edits.set(name, flag);
  known[name] = new Flag(undefined, flag);
  return name;
}

export function adoptFlag(thing: Thing): void {
  if (thing.type !== 'flag' || now.owner !== 'me') return;
  const { name, x, y } = thing;
  const flag = { name, x, y, color: COLORS.WHITE, secondaryColor: COLORS.WHITE };
  flags.set(name, flag);
  planned.add(flag);
}

export function flagsByName(): Record<string, Flag> {
  return Object.fromEntries(Array.from(flags, ([name, flag]) => [name, new Flag(undefined, flag)]));
}

/** Without those that were made in this tick. */
export function standingFlags(): Flag[] {
  return flags.size === 0
    ? []
    : Object.values(now.game.flags).filter(({ name }) => flags.has(name));
}

export function saveFlags(): void {
  if (edits.size === 0) return;
  for (const [name, flag] of edits) {
    if (flag) flags.set(name, flag);
    else flags.delete(name);
  }
  edits.clear();
  host.saveFlags(JSON.stringify([...flags.values()].filter((flag) => !planned.has(flag))));
}
