import type { Action } from '../../orders/order.ts';

interface Call {
  readonly name: string;
  /** The option that names the card's target. */
  readonly aim: 'from' | 'to' | 'target';
}

/** The cards as functions of `require('hiveloop')`. Saved scripts use these names, so none may change. */
export const CALLS: Readonly<Record<Action, Call>> = {
  harvest: { name: 'harvest', aim: 'from' },
  take: { name: 'take', aim: 'from' },
  pickup: { name: 'pickUp', aim: 'from' },
  deliver: { name: 'deliver', aim: 'to' },
  drop: { name: 'drop', aim: 'to' },
  build: { name: 'build', aim: 'target' },
  repair: { name: 'repair', aim: 'target' },
  upgrade: { name: 'upgrade', aim: 'target' },
  goto: { name: 'goTo', aim: 'target' },
  attack: { name: 'attack', aim: 'target' },
  shoot: { name: 'shoot', aim: 'target' },
  heal: { name: 'heal', aim: 'target' },
  dismantle: { name: 'dismantle', aim: 'target' },
  flee: { name: 'flee', aim: 'from' },
  send: { name: 'send', aim: 'to' },
};
