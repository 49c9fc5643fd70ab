import type { Projection } from '../../game/view/camera.ts';
import type { ScriptOutput, Visual } from '../../scripts/output.ts';
import { findById } from '../../world/state/lookup.ts';
import type { World } from '../../world/state/world.ts';
import { flagArt } from '../art/landmarks.ts';
import { placed, slab, solid, TURN } from '../art/pen.ts';
import { INK, PAPER } from '../palette.ts';

type Pen = CanvasRenderingContext2D;

/** The art is drawn at this many units to a tile, which also keeps fonts at a size browsers allow. */
const UNIT = 100;

const TYPEFACE = '"Hiveloop Nunito", sans-serif';

const DASHES = { dashed: [3, 2], dotted: [0.01, 2] };

/** Paints a script's flags, its `RoomVisual` shapes and what its creeps say. */
export function paintOutput(
  pen: Pen,
  { flags, visuals, says }: ScriptOutput,
  world: World,
  { x, y, tileSize }: Projection,
): void {
  const scale = tileSize / UNIT;
  pen.setTransform(scale, 0, 0, scale, x + tileSize / 2, y + tileSize / 2);
  pen.lineCap = 'round';
  pen.lineJoin = 'round';
  for (const flag of flags) {
    placed(pen, { x: flag.x * UNIT, y: flag.y * UNIT }, () =>
      flagArt(flag.name.slice(0, 1)).paint(pen),
    );
  }
  for (const visual of visuals) placed(pen, {}, () => paintVisual(pen, visual));
  for (const { creep: id, text } of says) {
    const creep = findById(world.creeps, id);
    if (creep)
      placed(pen, { x: creep.x * UNIT, y: (creep.y - 0.85) * UNIT }, () => paintBubble(pen, text));
  }
}

function paintBubble(pen: Pen, text: string): void {
  pen.font = `800 40px ${TYPEFACE}`;
  solid(pen, 'M-12 24 0 44 12 24Z', PAPER, 4);
  solid(pen, slab(0, 0, pen.measureText(text).width + 36, 58, 22), PAPER, 4);
  pen.textAlign = 'center';
  pen.textBaseline = 'middle';
  pen.fillStyle = INK;
  pen.fillText(text, 0, 2);
}

function paintVisual(pen: Pen, visual: Visual): void {
  const { style } = visual;
  if (visual.type === 'text') {
    paintText(pen, visual);
    return;
  }
  const isOutline = visual.type === 'line' || visual.type === 'poly';
  const fill =
    visual.type === 'line' ? undefined : (style.fill ?? (isOutline ? undefined : '#fff'));
  const stroke =
    (visual.type === 'line' ? style.color : style.stroke) ?? (isOutline ? '#fff' : undefined);
  pen.globalAlpha = style.opacity ?? 0.5;
  pen.lineWidth = ((visual.type === 'line' ? style.width : style.strokeWidth) ?? 0.1) * UNIT;
  pen.setLineDash(
    style.lineStyle ? DASHES[style.lineStyle].map((length) => length * pen.lineWidth) : [],
  );
  pen.beginPath();
  trace(pen, visual);
  pen.fillStyle = fill ?? 'transparent';
  pen.strokeStyle = stroke ?? 'transparent';
  pen.fill();
  pen.stroke();
}

function trace(pen: Pen, visual: Exclude<Visual, { type: 'text' }>): void {
  if (visual.type === 'line' || visual.type === 'poly') {
    for (const [x, y] of visual.type === 'line' ? [visual.from, visual.to] : visual.points)
      pen.lineTo(x * UNIT, y * UNIT);
    return;
  }
  const [x, y] = visual.at;
  if (visual.type === 'rect')
    pen.rect(x * UNIT, y * UNIT, visual.width * UNIT, visual.height * UNIT);
  else pen.arc(x * UNIT, y * UNIT, Math.abs(visual.style.radius ?? 0.15) * UNIT, 0, TURN);
}

function paintText(
  pen: Pen,
  { at: [x, y], text, style }: Visual & { readonly type: 'text' },
): void {
  const size = (style.fontSize ?? 0.7) * UNIT;
  pen.translate(x * UNIT, y * UNIT);
  pen.globalAlpha = style.opacity ?? 1;
  pen.font = `700 ${size}px ${TYPEFACE}`;
  pen.textAlign = style.align ?? 'center';
  if (style.backgroundColor) {
    const { actualBoundingBoxLeft: left, width } = pen.measureText(text);
    const padding = (style.backgroundPadding ?? 0.3) * UNIT;
    pen.textBaseline = 'middle';
    pen.fillStyle = style.backgroundColor;
    pen.fillRect(-left - padding, -size / 2 - padding, width + 2 * padding, size + 2 * padding);
  }
  pen.strokeStyle = style.stroke ?? 'transparent';
  pen.lineWidth = (style.strokeWidth ?? 0.15) * UNIT;
  pen.strokeText(text, 0, 0);
  pen.fillStyle = style.color ?? '#fff';
  pen.fillText(text, 0, 0);
}
