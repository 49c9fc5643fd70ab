// QuickJS watches only C's stack, which lies in WebAssembly's memory. Its calls also fill the browser's
// own stack, whose size and frames differ, and whose overflow no script can catch. A worker in Safari
// has the least: 384 kB to use, and 16 bytes for every local until a function has been compiled.
//
// So each function that may recurse gets a compact copy, slower but with the smallest frame there is.
// Deep calls go to the copies, which count their frames and make QuickJS throw at the same depth everywhere.
import { MAX_STACK_BYTES, MAX_STACK_FRAMES } from '../../scripts/limits.ts';
import { encode } from './bytes.ts';
import {
  addTo,
  type Code,
  call,
  constant,
  get,
  NO_RESULT,
  OP,
  rewrite,
  set,
  when,
} from './instructions.ts';
import type { WasmFunction, WasmModule } from './module.ts';
import { addRegisters } from './registers.ts';

/** How much of Safari's stack the originals may fill. It is about 40 calls of a script. */
const ORIGINALS_BYTES = 48 * 2 ** 10;

/** Frames that QuickJS may add before it next looks at its stack. Past them the module traps. */
const SPARE_FRAMES = 100;

/** Emscripten's global for the end of C's stack, which grows downwards. */
const STACK_POINTER = 0;

/** In Safari's interpreter, where an argument has a slot in the caller and another in the callee. */
function frameBytes({ params, locals }: WasmFunction): number {
  return 150 + 16 * (2 * params.length + locals.length);
}

/** Bounds the module's use of the browser's stack, and exports `frames`, the count of compact frames. */
export function boundStack(module: WasmModule): void {
  const { functions, imported, table } = module;
  const [usedBytes, frames, slot] = [module.addGlobal(), module.addGlobal(), module.addGlobal()];
  module.exportGlobal('frames', frames);
  const registers = addRegisters(module);
  const unbounded = unboundedFunctions(module);
  const originals = [...functions.entries()].flatMap(([at, original]) => {
    const index = imported + at;
    return unbounded.has(index) || table.includes(index) ? [{ index, original }] : [];
  });
  const copies = new Map(
    originals.map(({ index, original }) => {
      const copy = { ...original, params: [], locals: [] };
      return [index, { original, copy, copyIndex: imported + functions.push(copy) - 1 }];
    }),
  );
  const slots = table.length;
  table.push(...table.map((index) => copies.get(index)?.copyIndex ?? index));

  const subroutines = new Map<string, number>();
  /** Calls a function with this code. Many callers need the same one. */
  function callShared(code: Code, params: readonly number[] = []): Code {
    const key = `${params}:${code}`;
    const index =
      subroutines.get(key) ??
      imported +
        functions.push({
          params,
          results: [],
          locals: [],
          code: Uint8Array.from([...code, OP.end]),
        }) -
        1;
    subroutines.set(key, index);
    return call(index);
  }
  const pass = (params: readonly number[]): Code => callShared(registers.pass(params), params);

  // At the limit C's stack seems full, so QuickJS throws its own error at its next look.
  const isAt = (count: number): Code => [...get(frames), ...constant(count), OP.equal];
  const countIn = callShared([
    ...addTo(frames, 1),
    ...when(isAt(MAX_STACK_FRAMES), addTo(STACK_POINTER, -MAX_STACK_BYTES)),
    ...when(isAt(MAX_STACK_FRAMES + SPARE_FRAMES), [OP.unreachable]),
  ]);
  const countOut = callShared([
    ...when(isAt(MAX_STACK_FRAMES), addTo(STACK_POINTER, MAX_STACK_BYTES)),
    ...addTo(frames, -1),
  ]);

  const calls = new Map(
    Array.from(copies, ([index, { original, copyIndex }]) => [
      index,
      [...pass(original.params), ...call(copyIndex)],
    ]),
  );

  function callIndirect(type: number): Code {
    const { params = [], results = [] } = module.signatures[type] ?? {};
    const compactType = encode(module.indexOfSignature({ params: [], results }));
    return [
      ...set(slot),
      ...pass(params),
      ...get(slot),
      ...constant(slots),
      OP.add,
      OP.callIndirect,
      ...compactType,
      0,
    ];
  }

  function compactCode(original: WasmFunction): Uint8Array {
    const own = registers.of(original);
    const code = rewrite(original.code, (op, operand) => {
      const register = own[operand] ?? 0;
      if (op === OP.getLocal) return get(register);
      if (op === OP.setLocal) return set(register);
      if (op === OP.teeLocal) return [...set(register), ...get(register)];
      if (op === OP.call) return calls.get(operand) ?? null;
      return op === OP.callIndirect ? callIndirect(operand) : null;
    });
    const enter = callShared([...countIn, ...registers.save(original)]);
    return wrap(
      { ...original, code },
      enter,
      callShared([...registers.restore(original), ...countOut]),
    );
  }

  for (const [index, { original, copy }] of copies) {
    copy.code = compactCode(original);
    if (!unbounded.has(index)) continue;
    const leave = addTo(usedBytes, -frameBytes(original));
    const params = original.params.flatMap((_, at) => [OP.getLocal, at]);
    const isDeep = [...get(usedBytes), ...constant(ORIGINALS_BYTES), OP.greater];
    const handOver = when(isDeep, [...params, ...(calls.get(index) ?? []), ...leave, OP.return]);
    original.code = wrap(original, [...addTo(usedBytes, frameBytes(original)), ...handOver], leave);
  }
}

/** The function's code, with `enter` before it and `leave` on every way out. */
function wrap({ code, results }: WasmFunction, enter: Code, leave: Code): Uint8Array {
  // The code's own last `end` closes the block, so a branch out of the function lands on `leave`.
  const start = Uint8Array.from([...enter, OP.block, results[0] ?? NO_RESULT]);
  const body = rewrite(code, (op) => (op === OP.return ? [...leave, op] : null));
  return Buffer.concat([start, body, Uint8Array.from([...leave, OP.end])]);
}

/** The functions whose calls may lead round a circle, or through the table to anywhere. */
function unboundedFunctions({ functions, imported }: WasmModule): Set<number> {
  const callees = new Map(
    functions.map(({ code }, at) => {
      const called: number[] = [];
      rewrite(code, (op, operand) => {
        if (op === OP.call) called.push(operand);
        if (op === OP.callIndirect) called.push(imported + at);
        return null;
      });
      return [imported + at, called];
    }),
  );
  for (let before = -1; before !== callees.size; ) {
    before = callees.size;
    for (const [index, called] of callees)
      if (!called.some((callee) => callees.has(callee))) callees.delete(index);
  }
  return new Set(callees.keys());
}
