// What lies beyond the room. A script may ask about it, and finds nothing.
import { rangeBetween } from '../../world/state/tile.ts';
import { ROOM_NAME } from '../protocol.ts';
import { ERR_INVALID_ARGS, ERR_NO_PATH } from '../return-codes.ts';
import { placeOf } from './room/position.ts';
import { roomTile } from './room/room-names.ts';
import { groundAt, Terrain } from './room/terrain.ts';
import { refusals, remark } from './runtime/absent.ts';
import { isObject } from './runtime/loose.ts';

const nameOf = (room: unknown): unknown => (isObject(room) ? room.name : room);

const mapVisual: object = {
  ...Object.fromEntries(
    ['line', 'circle', 'rect', 'poly', 'text', 'clear', 'import'].map((name) => [
      name,
      () => remark('Game.map.visual', 'rooms', mapVisual),
    ]),
  ),
  getSize: () => 0,
  export: () => '',
};

export const map = {
  visual: mapVisual,
  describeExits: (): object => ({}),
  findRoute: (from: unknown, to: unknown): unknown =>
    nameOf(from) === nameOf(to) ? [] : remark('Game.map.findRoute', 'rooms', ERR_NO_PATH),
  findExit: (from: unknown, to: unknown): number =>
    nameOf(from) === nameOf(to)
      ? ERR_INVALID_ARGS
      : remark('Game.map.findExit', 'rooms', ERR_NO_PATH),
  getRoomLinearDistance(from: unknown, to: unknown): number {
    const [first, second] = [roomTile(from), roomTile(to)];
    return first && second ? rangeBetween(first, second) : Number.NaN;
  },
  getRoomTerrain: (name: unknown): Terrain => new Terrain(name),
  getTerrainAt(first: unknown, second?: unknown, roomName?: unknown): string | undefined {
    const place = placeOf(first, second, String(roomName));
    return place ? groundAt(place.x, place.y, place.roomName) : undefined;
  },
  getRoomStatus: (name: unknown): object => ({
    status: name === ROOM_NAME ? 'normal' : 'closed',
    timestamp: null,
  }),
  isRoomAvailable: (name: unknown): boolean => name === ROOM_NAME,
  /** In rooms across: the smallest world that has a W1N1. */
  getWorldSize: (): number => 4,
};

export const market = {
  credits: 0,
  incomingTransactions: [],
  outgoingTransactions: [],
  orders: {},
  getAllOrders: (): unknown => remark('Game.market.getAllOrders', 'market', []),
  getHistory: (): unknown => remark('Game.market.getHistory', 'market', []),
  getOrderById: (): unknown => remark('Game.market.getOrderById', 'market', null),
  calcTransactionCost: (): unknown => remark('Game.market.calcTransactionCost', 'market', 0),
  ...refusals('Game.market', 'market', 'createOrder cancelOrder changeOrderPrice extendOrder deal'),
};

export const shard = { name: 'hiveloop', type: 'normal', ptr: false };

let local = '';

export const InterShardMemory = {
  getLocal: (): string => local,
  setLocal(text: unknown): void {
    local = String(text);
  },
  getRemote: (): unknown => remark('InterShardMemory.getRemote', 'shards', null),
};
