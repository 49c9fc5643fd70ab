// The package's main entry. Every name here is a promise to its users.
import type { Handle, HiveLoopElement, Options } from './api.ts';
import { defineElement } from './element.ts';
import { inPage, mountGame } from './mount.ts';

export type { Level, Scores } from '../run/level.ts';
export type { Plan } from '../run/plan.ts';
export type { Events, Handle, HiveLoopElement, Options } from './api.ts';
export type { HiveLoopAttributes } from './jsx.d.ts';

declare global {
  interface HTMLElementTagNameMap {
    'hive-loop': HiveLoopElement;
  }
}

defineElement(null);

/** Adds a game to `element`, and returns at once. The `ready` event says when it has loaded. */
export function mount(element: Element, options: Options = {}): Handle {
  return mountGame(element, options, inPage(element, null));
}
