import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Design } from '../../orders/order.ts';
import { paintCreep, paintPiece } from '../../render/portraits.ts';
import type { Owner } from '../../world/state/things.ts';
import type { Body } from '../../world/stats/body.ts';

/** Enough for the largest portrait on a dense screen. */
const PIXELS = 160;

type Subject = Parameters<typeof paintPiece>[1];

function Portrait({
  paint,
  of,
}: {
  readonly paint: (canvas: HTMLCanvasElement) => void;
  readonly of: string;
}): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    if (canvas.current) paint(canvas.current);
  }, [of]);
  return (
    <span class="portrait" aria-hidden="true">
      <canvas ref={canvas} width={PIXELS} height={PIXELS} />
    </span>
  );
}

export function CreepPortrait({
  body,
  design,
}: {
  readonly body: Body;
  readonly design: number | 'foe';
}): JSX.Element {
  return <Portrait of={`${design} ${body}`} paint={(canvas) => paintCreep(canvas, body, design)} />;
}

export function PiecePortrait({
  type,
  owner,
}: {
  readonly type: Subject;
  readonly owner?: Owner;
}): JSX.Element {
  return <Portrait of={`${owner} ${type}`} paint={(canvas) => paintPiece(canvas, type, owner)} />;
}

/** `index` is the design's place in its plan, which gives its colour. */
export function DesignPortrait({
  design,
  index,
}: {
  readonly design: Pick<Design, 'body' | 'building'>;
  readonly index: number | 'foe';
}): JSX.Element {
  return design.building ? (
    <PiecePortrait type={design.building} owner={index === 'foe' ? index : 'me'} />
  ) : (
    <CreepPortrait body={design.body} design={index} />
  );
}
