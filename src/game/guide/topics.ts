import {
  ACTIONS,
  type Action,
  CHOICES,
  type Choice,
  KINDS,
  type Kind,
  TESTS,
  type Test,
} from '../../orders/order.ts';
import { PIECE_TYPES, type PieceType } from '../../run/plan.ts';
import type { Thing } from '../../world/state/things.ts';
import { PARTS, type Part } from '../../world/stats/body.ts';
import { type Held, heldFrom } from '../drag/held.ts';
import type { EditContext } from '../editing/edit-context.ts';

/** What a page of the guide is about. */
export type Topic =
  | { readonly type: 'part'; readonly name: Part }
  | { readonly type: 'order'; readonly name: Action }
  | { readonly type: 'target'; readonly name: Kind | Choice | 'pin' }
  | { readonly type: 'condition'; readonly name: Test }
  | { readonly type: 'piece'; readonly name: PieceType | 'source' | 'controller' };

export const TOPICS: readonly Topic[] = [
  ...PARTS.map((name): Topic => ({ type: 'part', name })),
  ...ACTIONS.map((name): Topic => ({ type: 'order', name })),
  ...[...KINDS, ...CHOICES, 'pin' as const].map((name): Topic => ({ type: 'target', name })),
  ...TESTS.map((name): Topic => ({ type: 'condition', name })),
  ...(['source', 'controller', ...PIECE_TYPES] as const).map(
    (name): Topic => ({ type: 'piece', name }),
  ),
];

/** For a thing in the tray, this is its `data-drag` value too. */
export function pageOf({ type, name }: Topic): string {
  return `${type}:${name}`;
}

/** The topic of a page, or of whatever has that `data-drag` value. */
export function topicAt(context: EditContext, name: string): Topic | undefined {
  const held = heldFrom(name, context);
  return findTopic(name) ?? (held ? findTopic(pageFor(held)) : undefined);
}

export function topicOfThing(thing: Thing): Topic | undefined {
  return findTopic(`piece:${thing.type === 'constructionSite' ? thing.structureType : thing.type}`);
}

function findTopic(page: string | null): Topic | undefined {
  return TOPICS.find((topic) => pageOf(topic) === page);
}

function pageFor(held: Held): string | null {
  switch (held.type) {
    case 'part':
      return `part:${held.part}`;
    case 'order':
      return `order:${held.order.action}`;
    case 'condition':
      return `condition:${held.condition.test}`;
    case 'target':
      return `target:${held.aim.pin ? 'pin' : (held.aim.choose ?? held.aim.kind)}`;
    case 'pin':
      return 'target:pin';
    case 'piece':
      return `piece:${held.piece}`;
    case 'tool':
      return `piece:${held.tool}`;
    case 'eraser':
    case 'design':
      return null;
  }
}
