// Why an edit of the plan is refused, as a sentence.

import type { Action, Building, Pin, Test } from '../../orders/order.ts';
import { CARD_WORDS } from '../cards/cards.ts';
import type { Message } from '../message.ts';
import { anyOf, msg, sentences } from '../message.ts';
import { indefiniteFor, nounFor } from '../nouns.ts';

export const NO_DESIGN = msg('Add a design first.');
export const NO_PARTS = msg('This level has no parts to make a creep from.');
export const LAST_DESIGN = msg('A plan needs at least one design.');
export const DESIGN_NEEDS_NAME = msg('A design needs a name.');
export const BAD_CONDITION_VALUE = msg('A condition needs a whole number, from 0 to a billion.');
export const BUILDING_NOT_SPAWNED = msg('A building is not spawned. Put this on a card.');
export const NO_PIECE_THERE = msg('None of your pieces is there.');

const HOMES = {
  part: msg('Parts go on the body.'),
  order: msg('Cards go in the orders.'),
  condition: msg('Conditions go on a card.'),
  target: msg('Targets go on a card.'),
  pin: msg('Pins go on the map.'),
  piece: msg('Pieces go on the map.'),
  eraser: msg('The eraser works on the map.'),
  tool: msg('That goes on the map.'),
  design: msg('Designs go among the other designs.'),
};

export function belongsElsewhere(held: keyof typeof HOMES, isRemovable: boolean): Message {
  return sentences(HOMES[held], isRemovable ? msg('To remove one, use the tray.') : null);
}

export function tooManyDesigns(most: number): Message {
  return msg('A plan holds at most {most} designs.', { most });
}

export function tooManyCreeps(most: number): Message {
  return msg('A plan keeps at most {most} creeps alive.', { most });
}

export function tooManyCards(most: number): Message {
  return msg('A design holds at most {most} cards.', { most });
}

export function tooManyParts(most: number): Message {
  return msg('A body holds at most {most} parts.', { most });
}

export function tooManyConditions(most: number): Message {
  return msg('There is room for {most} conditions.', { most });
}

export function designInUse(name: string): Message {
  return msg('A creep in the room needs {name}.', { name });
}

export function nameInUse(name: string): Message {
  return msg('A creep in the room goes by the name {name}.', { name });
}

export function nameTaken(name: string): Message {
  return msg('Another design is called {name}.', { name });
}

export function hasNoBody(building: Building): Message {
  return msg('A {noun} has no body.', { noun: nounFor(building) });
}

export function cannotFollow(follower: Building | 'creep', action: Action): Message {
  return msg('A {noun} cannot follow {card}.', {
    noun: nounFor(follower),
    card: CARD_WORDS[action].title,
  });
}

export function notYetSpawned(test: Test): Message {
  return test === 'cargo'
    ? msg('A creep has no cargo before it is spawned. Put this on a card.')
    : msg('A creep has no health before it is spawned. Put this on a card.');
}

export function noTargetFor(chip: Message, action: Action): Message {
  return msg('“{chip}” is no target for {card}.', { chip, card: CARD_WORDS[action].title });
}

/** `types` are those that the card's pin could go on in this room. */
export function pinGoesOn(action: Action, types: readonly Pin['type'][]): Message {
  const card = CARD_WORDS[action].title;
  const [first, ...others] = types;
  if (!first) return msg('The pin of {card} goes on its target, once the room has one.', { card });
  if (first === 'tile') return msg('The pin of {card} goes on open ground.', { card });
  const targets = anyOf(indefiniteFor(first), ...others.map(nounFor));
  return msg('The pin of {card} goes on {targets}.', { card, targets });
}
