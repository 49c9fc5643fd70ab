// QuickJS asks whether to stop only between a script's own steps, so `for (;;) list.fill(0)` can run
// for minutes between two questions. Counting in the WebAssembly itself sees all the work.
import {
  encode,
  type Reader,
  readNumber,
  readSized,
  sized,
  skipNumbers,
  withEntries,
} from './wasm-bytes.ts';

const SECTION = { global: 6, export: 7, code: 10 } as const;
const HEADER_SIZE = 8;

const OP = {
  unreachable: 0x00,
  loop: 0x03,
  if: 0x04,
  end: 0x0b,
  branchTable: 0x0e,
  get: 0x23,
  set: 0x24,
  constant: 0x41,
  float: 0x43,
  double: 0x44,
  less: 0x48,
  subtract: 0x6b,
  shift: 0x76,
  prefix: 0xfc,
} as const;
const MEMORY_COPY = 10;
const MEMORY_FILL = 11;
const I32 = 0x7f;
const NO_RESULT = 0x40;
const MUTABLE = 1;
const GLOBAL_EXPORT = 3;
/** Copying or filling memory costs one unit for each 2 ** this many bytes. */
const BYTES_SHIFT = 4;

/**
 * The same module with an exported counter, `fuel`. Each turn of any loop takes one from it, and the
 * module traps when it is below zero. The module must import no globals.
 */
export function meterWasm(bytes: Uint8Array): Uint8Array {
  const reader = { bytes, at: HEADER_SIZE };
  const parts = [bytes.subarray(0, HEADER_SIZE)];
  let fuel = 0;
  while (reader.at < bytes.length) {
    const id = readNumber(reader);
    let section = readSized(reader);
    if (id === SECTION.global) {
      fuel = readNumber({ bytes: section, at: 0 });
      // The second new global holds the size of a copy or a fill while that is paid for.
      const counter = [I32, MUTABLE, OP.constant, 0, OP.end];
      section = withEntries(section, [counter, counter]);
    } else if (id === SECTION.export) {
      const name = sized(Buffer.from('fuel'));
      section = withEntries(section, [[...name, GLOBAL_EXPORT, ...encode(fuel)]]);
    } else if (id === SECTION.code) {
      const code = { bytes: section, at: 0 };
      const count = readNumber(code);
      const bodies = Array.from({ length: count }, () => sized(meterBody(readSized(code), fuel)));
      section = Buffer.concat([Uint8Array.from(encode(count)), ...bodies]);
    }
    parts.push(Uint8Array.of(id), sized(section));
  }
  return Buffer.concat(parts);
}

function meterBody(bytes: Uint8Array, index: number): Uint8Array {
  const fuel = encode(index);
  const size = encode(index + 1);
  const pay = (cost: number[]): number[] => [
    OP.get,
    ...fuel,
    ...cost,
    OP.subtract,
    OP.set,
    ...fuel,
  ];
  const trap = [OP.get, ...fuel, OP.constant, 0, OP.less, OP.if, NO_RESULT, OP.unreachable, OP.end];
  const forTurn = [...pay([OP.constant, 1]), ...trap];
  const bulk = pay([OP.get, ...size, OP.constant, BYTES_SHIFT, OP.shift]);
  const forBytes = [OP.set, ...size, ...bulk, OP.get, ...size];

  const reader = { bytes, at: 0 };
  // The locals come first, as pairs of a count and a type.
  skipNumbers(reader, 2 * readNumber(reader));
  const metered = [...bytes.subarray(0, reader.at)];
  while (reader.at < bytes.length) {
    const start = reader.at;
    const op = skipInstruction(reader);
    const isBulk = op === OP.prefix && [MEMORY_COPY, MEMORY_FILL].includes(bytes[start + 1] ?? 0);
    if (isBulk) metered.push(...forBytes);
    metered.push(...bytes.subarray(start, reader.at));
    if (op === OP.loop) metered.push(...forTurn);
  }
  return Uint8Array.from(metered);
}

/** The first and last opcode of each run, and how many numbers follow one of them. */
const OPERANDS = [
  [0x00, 0x01, 0],
  [0x02, 0x04, 1],
  [0x05, 0x05, 0],
  [0x0b, 0x0b, 0],
  [0x0c, 0x0d, 1],
  [0x0f, 0x0f, 0],
  [0x10, 0x10, 1],
  [0x11, 0x11, 2],
  [0x1a, 0x1b, 0],
  [0x20, 0x24, 1],
  [0x28, 0x3e, 2],
  [0x3f, 0x42, 1],
  [0x45, 0xc4, 0],
] as const;

function skipInstruction(reader: Reader): number {
  const op = reader.bytes[reader.at++] ?? 0;
  if (op === OP.branchTable) skipNumbers(reader, readNumber(reader) + 1);
  else if (op === OP.float) reader.at += Float32Array.BYTES_PER_ELEMENT;
  else if (op === OP.double) reader.at += Float64Array.BYTES_PER_ELEMENT;
  else if (op === OP.prefix) {
    const kind = readNumber(reader);
    skipNumbers(reader, kind === MEMORY_COPY ? 2 : kind === MEMORY_FILL ? 1 : 0);
  } else {
    const run = OPERANDS.find(([first, last]) => op >= first && op <= last);
    if (!run) throw new Error(`Cannot meter the WebAssembly opcode 0x${op.toString(16)}.`);
    skipNumbers(reader, run[2]);
  }
  return op;
}
