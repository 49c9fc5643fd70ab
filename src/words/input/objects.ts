import type { LevelObject } from '../../run/level.ts';
import type { Message } from '../message.ts';
import { msg } from '../message.ts';
import { describeType } from '../things.ts';
import { quoteText } from './names.ts';

type Load = 'energy' | 'hits' | 'progress';

/** Why an object cannot be in its room. */
export type ObjectFault =
  | { readonly type: 'outside'; readonly width: number; readonly height: number }
  | { readonly type: 'inRock' | 'secondController' }
  | { readonly type: 'clash'; readonly rival: LevelObject['type'] }
  | { readonly type: 'secondName'; readonly of: LevelObject['type']; readonly name: string }
  | Overload;

export interface Overload {
  readonly type: Load;
  readonly value: number;
  readonly most: number;
}

/** A clause about `thing`, such as "the spawn at 4, 7". */
export function describeObjectFault(thing: Message, fault: ObjectFault): Message {
  switch (fault.type) {
    case 'outside':
      return msg('{thing} is outside the room of {width} by {height} tiles', {
        thing,
        width: fault.width,
        height: fault.height,
      });
    case 'inRock':
      return msg('{thing} is inside rock', { thing });
    case 'clash':
      return msg('{thing} cannot share its tile with {rival} there', {
        thing,
        rival: describeType(fault.rival),
      });
    case 'secondController':
      return msg('{thing} is a second controller', { thing });
    // The type is spelt as it is in the file.
    case 'secondName':
      return msg('{thing} is a second {type} named {name}', {
        thing,
        type: fault.of,
        name: quoteText(fault.name),
      });
    default:
      return describeOverload(thing, fault);
  }
}

function describeOverload(thing: Message, { type, value, most }: Overload): Message {
  switch (type) {
    case 'energy':
      return msg('{thing} has {value} energy, but can have at most {most}', { thing, value, most });
    case 'hits':
      return msg('{thing} has {value} hits, but can have at most {most}', { thing, value, most });
    case 'progress':
      return msg('{thing} has {value} progress, but can have at most {most}', {
        thing,
        value,
        most,
      });
  }
}
