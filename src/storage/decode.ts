import { BadInput } from '../levels/format/bad-input.ts';
import type { InputName } from '../words/input/names.ts';
import { msg } from '../words/message.ts';

type Encoding = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE';

const SAMPLE_BYTES = 4096;

/**
 * The text of a file in UTF-8 or UTF-16, with or without a byte-order mark. `what` names it in
 * messages, as in "The plan". Throws a `BadInput` for anything else.
 */
export function decodeText(bytes: Uint8Array, what: InputName): string {
  const encoding = encodingOf(bytes);
  const text = decode(bytes, encoding, false);
  if (text === null) {
    const line = lineAtEndOf(soundStartOf(bytes, encoding));
    throw new BadInput(
      msg('{what} is not valid {encoding} text on line {line}. Save it as UTF-8.', {
        what,
        encoding,
        line,
      }),
    );
  }
  const zero = text.indexOf('\0');
  if (zero >= 0) {
    const line = lineAtEndOf(text.slice(0, zero));
    throw new BadInput(
      msg('{what} is not UTF-8 or UTF-16 text: line {line} holds a zero byte.', { what, line }),
    );
  }
  return text;
}

/** Without a mark, UTF-16 shows by the zero byte in each of its ASCII characters. */
function encodingOf(bytes: Uint8Array): Encoding {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'UTF-16LE';
  if (first === 0xfe && second === 0xff) return 'UTF-16BE';
  if ((first === 0) !== (second === 0)) return first === 0 ? 'UTF-16BE' : 'UTF-16LE';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const looksWide = (side: number): boolean => {
    const zeros = sample.filter((byte, index) => byte === 0 && index % 2 === side).length;
    return zeros > sample.length / 8;
  };
  return looksWide(1) ? 'UTF-16LE' : looksWide(0) ? 'UTF-16BE' : 'UTF-8';
}

/** With `stream`, a character that is cut short at the end is no fault. */
function decode(bytes: Uint8Array, encoding: Encoding, stream: boolean): string | null {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream });
  } catch {
    return null;
  }
}

/** The decoder does not say where it failed, so search for the longest start that it takes. */
function soundStartOf(bytes: Uint8Array, encoding: Encoding): string {
  let text = '';
  let sound = 0;
  let unsound = bytes.length + 1;
  while (unsound - sound > 1) {
    const middle = (sound + unsound) >>> 1;
    const start = decode(bytes.subarray(0, middle), encoding, true);
    if (start === null) unsound = middle;
    else [sound, text] = [middle, start];
  }
  return text;
}

function lineAtEndOf(text: string): number {
  return text.split(/\r\n?|\n/).length;
}
