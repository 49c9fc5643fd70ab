// The code in this folder runs inside QuickJS. Each sandbox evaluates a copy of its own, so the
// state that these modules keep belongs to one script.
import type { Owner } from '../../world/state/things.ts';
import type { Arrival, HostCalls, News } from '../protocol.ts';
import type { Game } from './game.ts';
import type { RoomObject } from './objects/room-object.ts';
import type { Room } from './room/room.ts';

/** A thing as the guest knows it, and the object that stands for it in the tick `madeAt`. */
export interface GuestEntry extends Arrival {
  readonly since: number;
  object: RoomObject | null;
  madeAt: number;
}

interface Now {
  owner: Owner;
  tick: number;
  news: News;
  room: Room;
  game: Game;
  objectOf(entry: GuestEntry): RoomObject;
}

// `start.ts` fills in both before any script runs.
export const host: HostCalls = Object.create(null);
export const now: Now = Object.create(null);
