import type { JSX } from 'preact';
import { type Held, labelOf } from '../../game/drag/held.ts';
import { CARDS } from '../../orders/cards.ts';
import type { Action } from '../../orders/order.ts';
import { PART_COLOURS } from '../../render/palette.ts';
import { PART_SHAPES } from '../../render/part-shapes.ts';
import type { Part } from '../../world/body.ts';
import { Icon } from '../icon.tsx';
import { PiecePortrait } from '../portrait.tsx';

/** Cards that get energy, cards that spend it, and cards that only move. */
const SUITS: Readonly<Record<Action, string>> = {
  harvest: 'get',
  take: 'get',
  pickup: 'get',
  deliver: 'give',
  drop: 'give',
  build: 'work',
  repair: 'work',
  upgrade: 'work',
  goto: 'move',
};

export function CardBadge({ action }: { readonly action: Action }): JSX.Element {
  return (
    <span class={`badge suit-${SUITS[action]}`}>
      <Icon name={action} />
    </span>
  );
}

export function PartBadge({ part }: { readonly part: Part }): JSX.Element {
  return (
    <span class="part" style={{ '--part': PART_COLOURS[part] }}>
      <svg viewBox="0 0 24 24" aria-hidden="true">
        <path d={PART_SHAPES[part]} />
      </svg>
    </span>
  );
}

interface FaceProps {
  readonly held: Held;
  /** Shown only where there is room. */
  readonly help?: string;
}

/** How a thing looks in the tray and in the hand. */
export function Face({ held, help }: FaceProps): JSX.Element {
  return (
    <span class={`face face-${held.type}`}>
      <Picture held={held} />
      <span class="face-words">
        <b>{labelOf(held)}</b>
        {help && <small class="face-help">{help}</small>}
      </span>
    </span>
  );
}

function Picture({ held }: { readonly held: Held }): JSX.Element {
  switch (held.type) {
    case 'part':
      return <PartBadge part={held.part} />;
    case 'order':
      return <CardBadge action={held.order.action} />;
    case 'piece':
      return <PiecePortrait type={held.piece} />;
    case 'design':
      return <Icon name="grip" />;
    default:
      return <Icon name={held.type} />;
  }
}

export function cardHelp(action: Action): string {
  return `${CARDS[action].title}: ${CARDS[action].help}`;
}
