// Reads and writes the numbers, sized runs and lists of WebAssembly's binary format.

export interface Reader {
  readonly bytes: Uint8Array;
  at: number;
}

/** Numbers are in LEB128: seven bits a byte, lowest first, with the top bit set while more follow. */
export function readNumber(reader: Reader): number {
  const byte = reader.bytes[reader.at++] ?? 0;
  return byte < 128 ? byte : byte - 128 + 128 * readNumber(reader);
}

export function encode(number: number): number[] {
  return number < 128 ? [number] : [128 + (number % 128), ...encode(number >>> 7)];
}

export function skipNumbers(reader: Reader, count: number): void {
  for (let left = count; left > 0; left--) readNumber(reader);
}

export function readSized(reader: Reader): Uint8Array {
  const size = readNumber(reader);
  reader.at += size;
  return reader.bytes.subarray(reader.at - size, reader.at);
}

export function sized(bytes: Uint8Array): Uint8Array {
  return Buffer.concat([Uint8Array.from(encode(bytes.length)), bytes]);
}

export function withEntries(section: Uint8Array, entries: readonly number[][]): Uint8Array {
  const reader = { bytes: section, at: 0 };
  const count = readNumber(reader) + entries.length;
  return Uint8Array.from([...encode(count), ...section.subarray(reader.at), ...entries.flat()]);
}
