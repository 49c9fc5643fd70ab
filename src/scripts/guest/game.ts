import { CPU, MAX_HEAP_BYTES } from '../limits.ts';
import { ROOM_NAME } from '../protocol.ts';
import { ERR_NOT_ENOUGH_RESOURCES, OK } from '../return-codes.ts';
import { map, market, shard } from './beyond.ts';
import { host, now } from './now.ts';
import { type Flag, flagsByName } from './objects/flags.ts';
import type { RoomObject } from './objects/room-object.ts';
import { MINE, myStructures } from './room/find.ts';
import { Room } from './room/room.ts';
import { refusals } from './runtime/absent.ts';
import { entries, select, type ThingFilter } from './runtime/entries.ts';

type Index = Record<string, RoomObject>;

const CPU_METHODS = {
  getUsed: (): number => host.cpu(),
  generatePixel: (): number => (now.news.bucket < CPU.bucket ? ERR_NOT_ENOUGH_RESOURCES : OK),
  getHeapStatistics: (): object => ({
    total_heap_size: 0,
    used_heap_size: 0,
    externally_allocated_size: 0,
    total_available_size: MAX_HEAP_BYTES,
    heap_size_limit: MAX_HEAP_BYTES,
  }),
  ...refusals('Game.cpu', 'shards', 'setShardLimits'),
  ...refusals('Game.cpu', 'account', 'unlock halt'),
};

function getObjectById(id: unknown): RoomObject | null {
  const entry = id ? entries.get(String(id)) : undefined;
  return entry ? now.objectOf(entry) : null;
}

function byName(test: ThingFilter): Index {
  const index: Index = {};
  for (const entry of select(test))
    if ('name' in entry.thing) index[String(entry.thing.name)] = now.objectOf(entry);
  return index;
}

function byId(objects: readonly RoomObject[]): Index {
  const index: Index = {};
  for (const each of objects) index[String(each.id)] = each;
  return index;
}

/** A new one for each tick, so that what a script hangs on it is gone by the next. */
export class Game {
  time = now.tick;
  creeps = byName(MINE.creeps);
  spawns = byName(MINE.spawns);
  rooms = { [ROOM_NAME]: now.room };
  powerCreeps = {};
  resources = {};
  gcl = { level: 1, progress: 0, progressTotal: 1_000_000 };
  gpl = { level: 0, progress: 0, progressTotal: 1000 };
  cpuLimit = now.news.tickLimit;
  map = map;
  market = market;
  shard = shard;
  getObjectById = getObjectById;
  #cpu: object | undefined;
  #structures: Index | undefined;
  #sites: Index | undefined;
  #flags: Record<string, Flag> | undefined;

  get cpu(): object {
    const { tickLimit, bucket } = now.news;
    this.#cpu ??= {
      limit: CPU.limit,
      tickLimit,
      bucket,
      shardLimits: { [shard.name]: CPU.limit },
      unlocked: false,
      ...CPU_METHODS,
    };
    return this.#cpu;
  }
  get structures(): Index {
    this.#structures ??= byId(myStructures());
    return this.#structures;
  }
  get constructionSites(): Index {
    this.#sites ??= byId(select(MINE.sites).map(now.objectOf));
    return this.#sites;
  }
  get flags(): Record<string, Flag> {
    this.#flags ??= flagsByName();
    return this.#flags;
  }
  notify(): number {
    return OK;
  }
}

const isController: ThingFilter = (thing) => thing.type === 'controller';
const isStorage: ThingFilter = (thing) => thing.type === 'storage';

export function openGame(): Game {
  const room = new Room();
  now.room = room;
  const [controller] = select(isController);
  const [storage] = select(isStorage);
  room.controller = controller && now.objectOf(controller);
  room.storage = storage && now.objectOf(storage);
  now.game = new Game();
  return now.game;
}
