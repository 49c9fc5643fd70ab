import type { JSX } from 'preact';
import { type Held, labelOf } from '../../game/drag/held.ts';
import { BRUTE } from '../../game/editor/foes.ts';
import type { Tool } from '../../game/editor/tools.ts';
import type { Action } from '../../orders/order.ts';
import { PART_COLOURS } from '../../render/palette.ts';
import { PART_SHAPES } from '../../render/part-shapes.ts';
import type { Part } from '../../world/stats/body.ts';
import { Icon } from '../controls/icon.tsx';
import { CreepPortrait, PiecePortrait } from '../controls/portrait.tsx';
import { useSay } from '../say.ts';

/** Cards get energy, give it, work with it, fight or only move. */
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
  flee: 'move',
  send: 'give',
  attack: 'fight',
  shoot: 'fight',
  heal: 'fight',
  dismantle: 'fight',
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
  const say = useSay();
  return (
    <span class={`face face-${held.type}`}>
      <Picture held={held} />
      <span class="face-words">
        <b>{say(labelOf(held))}</b>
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
    case 'tool':
      return <ToolPicture tool={held.tool} />;
    case 'design':
      return <Icon name="grip" />;
    default:
      return <Icon name={held.type} />;
  }
}

function ToolPicture({ tool }: { readonly tool: Tool }): JSX.Element {
  switch (tool) {
    case 'plain':
    case 'swamp':
    case 'rock':
      return <span class={`swatch swatch-${tool}`} />;
    case 'remover':
      return <Icon name="eraser" />;
    case 'goal':
      return <Icon name="star" />;
    case 'raid':
      return <Icon name="attack" />;
    case 'creep':
      return <CreepPortrait body={['work', 'carry', 'move']} design={0} />;
    case 'foe':
      return <CreepPortrait body={BRUTE.body} design="foe" />;
    default:
      return <PiecePortrait type={tool} />;
  }
}
