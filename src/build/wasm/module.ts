// Takes a WebAssembly module apart, as far as the build changes it, and puts it together again.
import {
  encode,
  list,
  type Reader,
  readList,
  readNumber,
  readSized,
  sized,
  skipNumbers,
} from './bytes.ts';
import { type Code, constant, I32, OP } from './instructions.ts';

const SECTION = {
  type: 1,
  import: 2,
  function: 3,
  table: 4,
  global: 6,
  export: 7,
  element: 9,
  code: 10,
} as const;
const HEADER_SIZE = 8;
const FUNCTION_TYPE = 0x60;
const FUNCTION_REFERENCE = 0x70;
const KIND = { function: 0, memory: 2, global: 3 } as const;
const MUTABLE = 1;

/** Each number is the type of one value, such as `I32`. */
export interface Signature {
  readonly params: readonly number[];
  readonly results: readonly number[];
}

export interface WasmFunction extends Signature {
  readonly locals: readonly number[];
  code: Uint8Array;
}

export interface WasmModule {
  /** The imported functions are numbered first, and then `functions`. */
  readonly imported: number;
  readonly functions: WasmFunction[];
  /** The function in each slot for indirect calls, from slot 1. */
  readonly table: number[];
  readonly signatures: readonly Signature[];
  indexOfSignature(signature: Signature): number;
  /** Gives the index of a new variable, which starts as the value that `zero` makes. */
  addGlobal(type?: number, zero?: Code): number;
  exportGlobal(name: string, index: number): void;
  write(): Uint8Array;
}

/** The module must be as Emscripten makes them: with one fixed table, and no imported globals. */
export function readModule(bytes: Uint8Array): WasmModule {
  const sections = new Map<number, Uint8Array>();
  for (const reader = { bytes, at: HEADER_SIZE }; reader.at < bytes.length; )
    sections.set(readNumber(reader), readSized(reader));
  const open = (id: number): Reader => ({ bytes: sections.get(id) ?? Uint8Array.of(0), at: 0 });

  const signatures = readList(open(SECTION.type), readSignature);
  const bodies = readList(open(SECTION.code), readSized);
  const functions = readList(open(SECTION.function), readNumber).map((type, index) => {
    const [signature, body] = [signatures[type], bodies[index]];
    if (!signature || !body) throw new Error(`WebAssembly function ${index} is incomplete.`);
    return { ...signature, ...readBody(body) };
  });
  const table = readList(open(SECTION.element), readSlots).flat();

  function append(id: number, entry: Code): number {
    const reader = open(id);
    const count = readNumber(reader);
    sections.set(
      id,
      Uint8Array.from([...encode(count + 1), ...reader.bytes.subarray(reader.at), ...entry]),
    );
    return count;
  }

  function indexOfSignature({ params, results }: Signature): number {
    const found = signatures.findIndex(
      (each) => `${each.params}` === `${params}` && `${each.results}` === `${results}`,
    );
    if (found >= 0) return found;
    signatures.push({ params, results });
    return append(SECTION.type, [
      FUNCTION_TYPE,
      ...list(params.map(encode)),
      ...list(results.map(encode)),
    ]);
  }

  return {
    imported: readList(open(SECTION.import), readImportKind).filter(
      (kind) => kind === KIND.function,
    ).length,
    functions,
    table,
    signatures,
    indexOfSignature,
    addGlobal: (type = I32, zero = constant(0)) =>
      append(SECTION.global, [type, MUTABLE, ...zero, OP.end]),
    exportGlobal(name, index): void {
      append(SECTION.export, [...sized(Buffer.from(name)), KIND.global, ...encode(index)]);
    },
    write(): Uint8Array {
      sections.set(SECTION.function, list(functions.map(indexOfSignature).map(encode)));
      sections.set(SECTION.table, list([[FUNCTION_REFERENCE, 0, ...encode(table.length + 1)]]));
      sections.set(SECTION.element, list([[...SLOTS_FROM_1, ...list(table.map(encode))]]));
      sections.set(SECTION.code, list(functions.map(writeBody)));
      const parts = [...sections].flatMap(([id, section]) => [Uint8Array.of(id), sized(section)]);
      return Buffer.concat([bytes.subarray(0, HEADER_SIZE), ...parts]);
    },
  };
}

const SLOTS_FROM_1 = [0, ...constant(1), OP.end];

function readSlots(reader: Reader): number[] {
  if (SLOTS_FROM_1.some((byte) => readNumber(reader) !== byte))
    throw new Error('The WebAssembly table does not start at slot 1.');
  return readList(reader, readNumber);
}

function readSignature(reader: Reader): Signature {
  skipNumbers(reader, 1);
  return { params: readList(reader, readNumber), results: readList(reader, readNumber) };
}

function readImportKind(reader: Reader): number {
  readSized(reader);
  readSized(reader);
  const kind = readNumber(reader);
  // A memory has a least size, and a greatest if its flag says so.
  skipNumbers(reader, kind === KIND.memory ? 1 + readNumber(reader) : 1);
  return kind;
}

function readBody(bytes: Uint8Array): Pick<WasmFunction, 'locals' | 'code'> {
  const reader = { bytes, at: 0 };
  const runs = readList(reader, () => Array<number>(readNumber(reader)).fill(readNumber(reader)));
  return { locals: runs.flat(), code: bytes.subarray(reader.at) };
}

function writeBody({ locals, code }: WasmFunction): Uint8Array {
  return sized(Buffer.concat([list(locals.map((type) => [1, type])), code]));
}
