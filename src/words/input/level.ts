// What is wrong with a level's terrain, kit and starter plan, as clauses.

import type { Kit } from '../../run/level.ts';
import type { PieceType } from '../../run/plan.ts';
import type { Message } from '../message.ts';
import { msg } from '../message.ts';
import { countedFor, nounFor } from '../nouns.ts';
import { describeType } from '../things.ts';
import { quoteText } from './names.ts';

export function levelInvalid(field: string, problem: Message): Message {
  return msg('The level is not valid at {field}: {problem}.', { field, problem });
}

export const STARTER_IS_SCRIPT = msg('scripts are not allowed, but the starter plan is one');

export function rowRagged(length: number, width: number): Message {
  return msg('the row has {length} tiles, but the first has {width}', { length, width });
}

export function kitListsTwice(type: PieceType): Message {
  return msg('the kit lists {piece} twice', { piece: describeType(type) });
}

export function kitTooLarge({ type, count }: Kit, level: number, room: number): Message {
  return msg('the kit has {pieces}, but controller level {level} lets {room} more work', {
    pieces: countedFor(type, count),
    level,
    room,
  });
}

export function kitTooFull(type: PieceType, energy: number, most: number): Message {
  return msg("the kit's {noun} has {energy} energy, but holds {most}", {
    noun: nounFor(type),
    energy,
    most,
  });
}

export function kitTooStrong(type: PieceType, hits: number, most: number): Message {
  return msg("the kit's {noun} has {hits} hits, but can have at most {most}", {
    noun: nounFor(type),
    hits,
    most,
  });
}

export function starterOverLimit(count: number, most: number): Message {
  return msg(
    'the limit is {most, plural, one {# card} other {# cards}}, but the starter plan has {count}',
    { most, count },
  );
}

export function starterLacksDesign(name: string): Message {
  return msg('a creep follows the design {name}, which the starter plan lacks', {
    name: quoteText(name),
  });
}
