import { hashData } from '../../world/state/hash.ts';
import { allThings } from '../../world/state/lookup.ts';
import { type Id, isRemains, isStructure, type Thing } from '../../world/state/things.ts';
import { sameTile } from '../../world/state/tile.ts';
import type { World } from '../../world/state/world.ts';
import type { Arrival, News, Ref } from '../protocol.ts';

interface Sent {
  readonly ref: Ref;
  thing: Thing;
  round: number;
}

/** The host's record of what the guest knows. */
export interface Mirror {
  /** What the guest must be told to know this world. */
  update(world: World): Pick<News, 'gone' | 'changed' | 'arrived'>;
  thingOf(ref: Ref): Thing | undefined;
  /** Also for what has only just gone. */
  refOf(id: Id): Ref | undefined;
}

export function createMirror(): Mirror {
  const byId = new Map<Id, Sent>();
  const byRef = new Map<Ref, Sent>();
  let gone: Sent[] = [];
  let round = 0;

  function admit(thing: Thing, world: World): Arrival {
    const ref = hashData([thing.id, round]) + hashData(thing.id).slice(0, 8);
    const sent = { ref, thing, round };
    byId.set(thing.id, sent);
    byRef.set(ref, sent);
    return { ref, thing, was: isRemains(thing) ? fallen(thing, world) : undefined };
  }

  function fallen(remains: Thing, { happenings }: World): Arrival['was'] {
    const type = remains.type === 'tombstone' ? 'died' : 'destroyed';
    const end = happenings.find((each) => each.type === type && sameTile(each.at, remains));
    const id = end?.type === 'died' ? end.creep : end?.type === 'destroyed' ? end.id : null;
    for (const { ref, thing } of gone) {
      if (thing.id === id && (thing.type === 'creep' || isStructure(thing))) return { ref, thing };
    }
    return undefined;
  }

  return {
    update(world): ReturnType<Mirror['update']> {
      round++;
      const changed: [Ref, object][] = [];
      const fresh: Thing[] = [];
      for (const thing of allThings(world)) {
        const sent = byId.get(thing.id);
        if (!sent) {
          // The controller was there before any building, and scripts find things in order of age.
          if (thing.type === 'controller') fresh.unshift(thing);
          else fresh.push(thing);
          continue;
        }
        if (sent.thing !== thing) changed.push([sent.ref, differences(sent.thing, thing)]);
        sent.thing = thing;
        sent.round = round;
      }
      gone = [];
      for (const sent of byId.values()) {
        if (sent.round === round) continue;
        gone.push(sent);
        byId.delete(sent.thing.id);
        byRef.delete(sent.ref);
      }
      return {
        gone: gone.length > 0 ? gone.map(({ ref }) => ref) : undefined,
        changed,
        arrived: fresh.length > 0 ? fresh.map((thing) => admit(thing, world)) : undefined,
      };
    },
    thingOf: (ref) => byRef.get(ref)?.thing,
    refOf: (id) => (byId.get(id) ?? gone.find(({ thing }) => thing.id === id))?.ref,
  };
}

function differences(before: Thing, after: Thing): object {
  const fields: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(after)) {
    if (value !== Reflect.get(before, key)) fields[key] = value;
  }
  return fields;
}
