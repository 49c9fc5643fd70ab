import { ROOM_NAME } from '../../protocol.ts';
import { host } from '../now.ts';
import { isObject, optionsOf } from '../runtime/loose.ts';

/** Each method takes a place as a position, or as an x and a y. */
export class RoomVisual {
  roomName: unknown;

  constructor(roomName?: unknown) {
    this.roomName = roomName;
  }

  line(...args: unknown[]): this {
    return draw(this, { type: 'line', from: takePoint(args), to: takePoint(args), style: args[0] });
  }

  circle(...args: unknown[]): this {
    return draw(this, { type: 'circle', at: takePoint(args), style: args[0] });
  }

  rect(...args: unknown[]): this {
    const at = takePoint(args);
    return draw(this, { type: 'rect', at, width: args[0], height: args[1], style: args[2] });
  }

  poly(points: unknown, style?: unknown): this {
    if (!Array.isArray(points)) return this;
    const pointOf = (each: unknown): number[] =>
      takePoint(Array.isArray(each) ? [...each] : [each]);
    return draw(this, { type: 'poly', points: points.map(pointOf), style });
  }

  text(text: unknown, ...args: unknown[]): this {
    return draw(this, { type: 'text', text: String(text), at: takePoint(args), style: args[0] });
  }

  clear(): this {
    if (isShown(this)) host.erase();
    return this;
  }

  getSize(): number {
    return isShown(this) ? host.drawingSize() : 0;
  }

  export(): string {
    return isShown(this) ? host.drawing() : '';
  }

  import(text: unknown): this {
    if (isShown(this) && typeof text === 'string') host.draw(text);
    return this;
  }
}

function isShown({ roomName }: RoomVisual): boolean {
  return roomName === undefined || roomName === ROOM_NAME;
}

function draw<Visual extends RoomVisual>(visual: Visual, shape: object): Visual {
  if (isShown(visual)) host.draw(JSON.stringify(shape));
  return visual;
}

function takePoint(args: unknown[]): number[] {
  const first = args.shift();
  if (!isObject(first)) return [Number(first), Number(args.shift())];
  const { x, y } = optionsOf(first.pos ?? first);
  return [Number(x), Number(y)];
}
