import { MAX_MEMORY_SIZE, MAX_SEGMENT_SIZE } from '../../limits.ts';
import { FIRST_MEMORY } from '../../protocol.ts';
import { host } from '../now.ts';
import { refuse } from './absent.ts';
import { type Fields, globals, isObject, setGlobal } from './loose.ts';

const SEGMENT_COUNT = 100;
const MAX_ACTIVE_SEGMENTS = 10;

let text = FIRST_MEMORY;
/** What the host has. */
let saved: string | null = null;
const segments = new Map<number, string>();
let activeSegments: readonly number[] = [];

interface Raw {
  /** Scripts set this to keep one `Memory` from tick to tick, and delete it to skip a save. */
  _parsed?: unknown;
  segments: Fields;
  [member: string]: unknown;
}

export const RawMemory: Raw = {
  segments: {},
  get: () => text,
  set(value: unknown): void {
    if (typeof value !== 'string') throw new TypeError('RawMemory.set takes a string.');
    text = checkSize(value);
    delete RawMemory._parsed;
  },
  setActiveSegments(ids: unknown): void {
    if (
      !Array.isArray(ids) ||
      ids.length > MAX_ACTIVE_SEGMENTS ||
      !ids.map(Number).every(isSegment)
    )
      throw new RangeError(
        `setActiveSegments takes up to ${MAX_ACTIVE_SEGMENTS} numbers from 0 to ${SEGMENT_COUNT - 1}.`,
      );
    activeSegments = ids.map(Number);
  },
  setPublicSegments: () => {},
  setDefaultPublicSegment: () => {},
  setActiveForeignSegment: () => void refuse('RawMemory.setActiveForeignSegment', 'account'),
};

function isSegment(id: number): boolean {
  return Number.isInteger(id) && id >= 0 && id < SEGMENT_COUNT;
}

function checkSize(json: string): string {
  if (json.length <= MAX_MEMORY_SIZE) return json;
  throw new RangeError(
    `Memory is over its limit of ${MAX_MEMORY_SIZE / 2 ** 20} MB, and was not saved.`,
  );
}

function setMemory(value: unknown): void {
  RawMemory._parsed = value;
  setGlobal('Memory', value);
}

/** A tick that never reads `Memory` neither parses it nor writes it out. */
const UNREAD: PropertyDescriptor = {
  enumerable: true,
  configurable: true,
  set: setMemory,
  get(): unknown {
    try {
      setMemory(JSON.parse(text || '{}'));
    } catch {
      throw new SyntaxError('Memory cannot be read: RawMemory holds text that is not JSON.');
    }
    return RawMemory._parsed;
  },
};

export function openMemory(): void {
  RawMemory._parsed = undefined;
  Object.defineProperty(globals, 'Memory', UNREAD);
  RawMemory.segments = {};
  for (const id of activeSegments) RawMemory.segments[id] = segments.get(id) ?? '';
}

export function saveMemory(): void {
  if (RawMemory._parsed) text = checkSize(JSON.stringify(RawMemory._parsed) ?? '{}');
  if (text !== saved) host.saveMemory(text);
  saved = text;
  for (const id of Object.keys(RawMemory.segments)) {
    const segment = RawMemory.segments[id];
    if (!isSegment(Number(id)) || typeof segment !== 'string' || segment.length > MAX_SEGMENT_SIZE)
      throw new RangeError(
        `Segment ${id} was not saved: one holds a string of up to ${MAX_SEGMENT_SIZE / 2 ** 10} kB.`,
      );
    segments.set(Number(id), segment);
  }
}

type Group = 'creeps' | 'spawns' | 'rooms' | 'flags';

export function memoryGroup(group: Group): Fields {
  const memory = globals.Memory;
  if (!isObject(memory)) return {};
  const members = memory[group];
  if (isObject(members)) return members;
  const made = {};
  memory[group] = made;
  return made;
}

export function memoryOf(group: Group, name: string): unknown {
  const members = memoryGroup(group);
  members[name] ||= {};
  return members[name];
}
