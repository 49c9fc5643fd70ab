import { encode, encodeSigned, type Reader, readNumber, skipNumbers } from './bytes.ts';

export const OP = {
  unreachable: 0x00,
  block: 0x02,
  loop: 0x03,
  if: 0x04,
  end: 0x0b,
  branchTable: 0x0e,
  return: 0x0f,
  call: 0x10,
  callIndirect: 0x11,
  getLocal: 0x20,
  setLocal: 0x21,
  teeLocal: 0x22,
  get: 0x23,
  set: 0x24,
  constant: 0x41,
  float: 0x43,
  double: 0x44,
  equal: 0x46,
  less: 0x48,
  greater: 0x4a,
  add: 0x6a,
  subtract: 0x6b,
  shift: 0x76,
  prefix: 0xfc,
} as const;
export const MEMORY_COPY = 10;
export const MEMORY_FILL = 11;
export const I32 = 0x7f;
export const NO_RESULT = 0x40;

export type Code = readonly number[];

export const constant = (number: number): Code => [OP.constant, ...encodeSigned(number)];
export const get = (global: number): Code => [OP.get, ...encode(global)];
export const set = (global: number): Code => [OP.set, ...encode(global)];
export const call = (callee: number): Code => [OP.call, ...encode(callee)];

export function addTo(global: number, amount: number): Code {
  return [...get(global), ...constant(amount), OP.add, ...set(global)];
}

export function when(condition: Code, then: Code): Code {
  return [...condition, OP.if, NO_RESULT, ...then, OP.end];
}

/** Gives `change` each instruction and its first operand. Any code that it returns takes its place. */
export function rewrite(
  bytes: Uint8Array,
  change: (op: number, operand: number) => Code | null,
): Uint8Array {
  const changed: number[] = [];
  for (const reader = { bytes, at: 0 }; reader.at < bytes.length; ) {
    const start = reader.at;
    const code = change(skipInstruction(reader), readNumber({ bytes, at: start + 1 }));
    if (code) changed.push(...code);
    else for (let at = start; at < reader.at; at++) changed.push(bytes[at] ?? 0);
  }
  return new Uint8Array(changed);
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
    if (!run) throw new Error(`Cannot read the WebAssembly opcode 0x${op.toString(16)}.`);
    skipNumbers(reader, run[2]);
  }
  return op;
}
