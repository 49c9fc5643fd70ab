import { type Message, msg } from '../message.ts';

export const IS_SANDBOX = msg(
  'A sandbox cannot be won, so there is no plan to find. Choose a goal first.',
);
export const HAS_FAULTS = msg('This level has faults, which are listed above. Mend them first.');
export const HAS_NO_CARDS = msg(
  'A plan needs cards, and this level has none. Put some on offer first.',
);
export const STARTS_AS_SCRIPT = msg(
  'The starter is a script, and the search makes only plans of cards.',
);

export const PROOF_PURPOSE = msg('Have the game search for a plan that passes, and propose pars.');
export const ONLY_STARTER_CARDS = msg('No cards are on offer, so only the starter’s can be used.');
export const LEVEL_HAS_CHANGED = msg('The level has changed since the last search.');
export const TRYING_SHORTCUTS = msg('Trying the starter, and single edits of it…');
export const STARTER_PASSES = msg('The starter already passes, so a player has nothing to do.');

export function triedSoFar(tries: number, most: number): Message {
  return msg('Tried {tries, number} of {most, number} plans', { tries, most });
}

export function winnable(scores: readonly Message[]): Message {
  return msg('This level can be won. A plan passes with {scores}.', { scores });
}

export function oneEditPasses(edit: Message): Message {
  return msg('One edit of the starter passes: {edit}', { edit });
}

export function parsProposed(scores: readonly Message[]): Message {
  return msg('Proposed pars: {scores}.', { scores });
}

export function noPlanYet(share: number): Message {
  return msg('No plan passes yet. The best does {percent}% of the goal.', {
    percent: Math.min(99, Math.floor(share * 100)),
  });
}

export const NO_PLAN_FOUND = msg(
  'No plan was found. That proves nothing: the level may still be winnable.',
);
