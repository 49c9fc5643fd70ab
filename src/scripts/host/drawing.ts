import * as v from 'valibot';
import { isDirection, neighbour } from '../../world/state/tile.ts';
import { MAX_LINE_LENGTH, MAX_VISUALS_SIZE } from '../limits.ts';
import type { Visual, VisualShape, VisualStyle } from '../output.ts';
import { readJson } from './requests.ts';

/** What a script draws in one tick. A shape that makes no sense is left out. */
export interface Drawing {
  readonly visuals: Visual[];
  /** In characters of JSON. Past the limit, shapes are counted and not kept. */
  size: number;
}

const MAX_REACH = 1000;
const coordinate = v.pipe(v.number(), v.minValue(-MAX_REACH), v.maxValue(MAX_REACH));
const point = v.tuple([coordinate, coordinate]);

const ShapeSchema: v.GenericSchema<unknown, VisualShape> = v.variant('type', [
  v.object({ type: v.literal('line'), from: point, to: point }),
  v.object({ type: v.literal('circle'), at: point }),
  v.object({ type: v.literal('rect'), at: point, width: coordinate, height: coordinate }),
  v.object({ type: v.literal('poly'), points: v.array(point) }),
  v.object({
    type: v.literal('text'),
    at: point,
    text: v.pipe(
      v.string(),
      v.transform((text) => text.slice(0, MAX_LINE_LENGTH)),
    ),
  }),
]);

/** A bad field of a style is dropped, and the shape is drawn without it. */
function lenient<T>(schema: v.GenericSchema<unknown, T>): v.GenericSchema<unknown, T | undefined> {
  return v.fallback(v.optional(schema), undefined);
}

const colour = lenient(
  v.pipe(v.string(), v.regex(/^(#?\w{1,24}|(rgb|hsl)a?\([\d\s.,%/]{1,80}\))$/)),
);
const upTo = (most: number): v.GenericSchema<unknown, number | undefined> =>
  lenient(v.pipe(v.number(), v.minValue(0), v.toMaxValue(most)));
const length = upTo(100);

const Style = v.object({
  color: colour,
  fill: colour,
  stroke: colour,
  backgroundColor: colour,
  opacity: upTo(1),
  width: length,
  radius: length,
  strokeWidth: length,
  backgroundPadding: length,
  fontSize: length,
  lineStyle: lenient(v.picklist(['dashed', 'dotted'])),
  align: lenient(v.picklist(['left', 'center', 'right'])),
});

const Styled = v.looseObject({ style: v.optional(v.unknown()) });
const Lettered = v.object({ font: v.union([v.number(), v.string()]) });

const PATH_STYLE: VisualStyle = {
  stroke: '#ffffff',
  lineStyle: 'dashed',
  strokeWidth: 0.15,
  opacity: 0.1,
};

export function draw(drawing: Drawing, lines: string): void {
  drawing.size += lines.length;
  if (drawing.size > MAX_VISUALS_SIZE) return;
  for (const line of lines.split('\n')) {
    const fields = readJson(Styled, line);
    const shape = v.safeParse(ShapeSchema, fields, { abortEarly: true });
    if (shape.success) drawing.visuals.push({ ...shape.output, style: readStyle(fields?.style) });
  }
}

/** A path is the two-digit x and y of its start, and then the direction of each step. */
export function drawPath(drawing: Drawing, path: string, style: string): void {
  const pointSize = '[25,25],'.length;
  drawing.size += path.length * pointSize + style.length;
  if (drawing.size > MAX_VISUALS_SIZE || !/^\d{4,}$/.test(path)) return;
  let tile = { x: Number(path.slice(0, 2)), y: Number(path.slice(2, 4)) };
  const points: [number, number][] = [[tile.x, tile.y]];
  for (const direction of Array.from(path.slice(4), Number)) {
    if (isDirection(direction)) tile = neighbour(tile, direction);
    points.push([tile.x, tile.y]);
  }
  const own = readStyle(readJson(v.unknown(), style));
  drawing.visuals.push({ type: 'poly', points, style: { ...PATH_STYLE, ...own } });
}

function readStyle(given: unknown): VisualStyle {
  if (typeof given !== 'object' || given === null) return {};
  const fields = v.is(Lettered, given) ? { ...given, fontSize: fontSize(given.font) } : given;
  const style = v.parse(Style, fields);
  return Object.fromEntries(Object.entries(style).filter(([, value]) => value !== undefined));
}

const PIXELS_PER_TILE = 20;

/** A font is a size in tiles, or text such as `bold 0.5 Arial` or `12px serif`. */
function fontSize(font: number | string): number {
  const [, size, unit] = /(\d*\.?\d+)(px)?/.exec(String(font).slice(0, 100)) ?? [];
  return Number(size) / (unit ? PIXELS_PER_TILE : 1);
}
