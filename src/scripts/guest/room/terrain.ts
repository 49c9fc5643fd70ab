import { GROUNDS, ROOM_NAME, SIZE } from '../../protocol.ts';
import { host } from '../now.ts';
import { remark } from '../runtime/absent.ts';

const WALL = GROUNDS.indexOf('wall');

let masks: Uint8Array | undefined;

export function isInRoom(x: number, y: number): boolean {
  return x >= 0 && y >= 0 && x < SIZE && y < SIZE;
}

function masksOf(roomName: unknown): Uint8Array {
  if (roomName !== ROOM_NAME)
    return remark("Another room's terrain", 'rooms', new Uint8Array(SIZE * SIZE).fill(WALL));
  masks ??= new Uint8Array(host.terrain());
  return masks;
}

export function groundAt(x: number, y: number, roomName: unknown = ROOM_NAME): string {
  return GROUNDS[isInRoom(x, y) ? (masksOf(roomName)[y * SIZE + x] ?? WALL) : WALL] ?? 'wall';
}

export class Terrain {
  readonly #masks: Uint8Array;

  constructor(roomName: unknown) {
    this.#masks = masksOf(roomName);
  }

  get(x: number, y: number): number {
    return this.#masks[y * SIZE + x] ?? 0;
  }

  getRawBuffer(destination: Uint8Array = new Uint8Array(SIZE * SIZE)): Uint8Array {
    destination.set(this.#masks);
    return destination;
  }
}
