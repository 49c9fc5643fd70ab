import type { Message } from '../../words/message.ts';
import type { Tile } from '../../world/state/tile.ts';

/** Something wrong with a level. */
export interface Problem {
  /** Its place in the file, such as `objects[3]`. */
  readonly field: string;
  /** A clause, with no capital and no full stop. */
  readonly text: Message;
  /** Its place on the map. */
  readonly at: Tile | null;
}

/** No problem when `text` is false or absent, so that a check reads `problem(field, isWrong && text)`. */
export function problem(
  field: string,
  text: Message | false | null | undefined,
  at?: Tile,
): Problem[] {
  return text ? [{ field, text, at: at ? { x: at.x, y: at.y } : null }] : [];
}
