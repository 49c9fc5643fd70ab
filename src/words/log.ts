import type { Target } from '../orders/choosing/targets.ts';
import type { Wave } from '../run/raids.ts';
import type { StructureType } from '../world/state/things.ts';
import type { Tile } from '../world/state/tile.ts';
import { type Message, msg } from './message.ts';
import { nounFor } from './nouns.ts';
import { describeThing, describeTile } from './things.ts';

/** The lines of the log. Those for what dies or is destroyed are in `losses/casualties.ts`. */
export const LOG = {
  spawning: (name: string | Message, energy: number): Message =>
    msg('The spawn began on {name}, for {energy, number} energy.', { name, energy }),
  foeSpawning: (name: string | Message): Message =>
    msg('The foe’s spawn began on {name}.', { name }),
  skipped: (design: string, reason: Message): Message =>
    msg('The spawn skips {design}: {reason}.', { design, reason }),
  born: (name: string): Message => msg('{name} was born.', { name }),
  delivered: (name: string, energy: number, to: Target): Message =>
    msg('{name} delivered {energy, number} energy to {target}.', {
      name,
      energy,
      target: describeThing(to),
    }),
  sitePlaced: (what: StructureType, at: Tile): Message =>
    msg('The {noun} at {tile} can now be built.', { noun: nounFor(what), tile: describeTile(at) }),
  built: (what: StructureType, at: Tile): Message =>
    msg('The {noun} at {tile} was built.', { noun: nounFor(what), tile: describeTile(at) }),
  levelRose: (level: number): Message => msg('The controller rose to level {level}.', { level }),
  levelFell: (level: number): Message => msg('The controller fell to level {level}.', { level }),
  raid: ({ at, count, design }: Wave): Message =>
    msg('A raid came in at {tile}: {count} × {design}.', { tile: describeTile(at), count, design }),
  won: (goal: Message): Message => msg('{goal}: done.', { goal }),
};
