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

export function encodeSigned(number: number): number[] {
  const low = number & 127;
  return number >= -64 && number < 64 ? [low] : [128 + low, ...encodeSigned(number >> 7)];
}

export function skipNumbers(reader: Reader, count: number): void {
  for (let left = count; left > 0; left--) readNumber(reader);
}

export function readSized(reader: Reader): Uint8Array {
  const size = readNumber(reader);
  reader.at += size;
  return reader.bytes.subarray(reader.at - size, reader.at);
}

export function readList<Item>(reader: Reader, readItem: (reader: Reader) => Item): Item[] {
  return Array.from({ length: readNumber(reader) }, () => readItem(reader));
}

export function sized(bytes: Uint8Array): Uint8Array {
  return Buffer.concat([Uint8Array.from(encode(bytes.length)), bytes]);
}

export function list(items: readonly ArrayLike<number>[]): Uint8Array {
  return Buffer.concat([encode(items.length), ...items].map((item) => Uint8Array.from(item)));
}
