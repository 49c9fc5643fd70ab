import { BadInput } from '../levels/format/bad-input.ts';
import { LIMITS } from '../levels/format/limits.ts';
import { decodeText } from '../storage/decode.ts';
import { inputTooLarge } from '../words/input/fields.ts';
import type { InputName } from '../words/input/names.ts';

/** What a browser's streams and Node's have in common. */
interface Stream {
  getReader(): {
    read(): Promise<{ done: true } | { done: false; value: Uint8Array }>;
    cancel(): Promise<void>;
  };
}

/** The text of a download or a file. It stops at the limit, since a stream may have no end. */
export async function readText(stream: Stream, what: InputName): Promise<string> {
  const reader = stream.getReader();
  const bytes = new Uint8Array(LIMITS.bytes);
  let size = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    if (size + part.value.length > LIMITS.bytes) {
      await reader.cancel();
      throw new BadInput(inputTooLarge(what, LIMITS.bytes));
    }
    bytes.set(part.value, size);
    size += part.value.length;
  }
  return decodeText(bytes.subarray(0, size), what);
}
