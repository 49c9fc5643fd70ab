// QuickJS asks whether to stop only between a script's own steps, so `for (;;) list.fill(0)` can run
// for minutes between two questions. Counting in the WebAssembly itself sees all the work.
import {
  type Code,
  constant,
  get,
  MEMORY_COPY,
  MEMORY_FILL,
  OP,
  rewrite,
  set,
  when,
} from './instructions.ts';
import type { WasmModule } from './module.ts';

/** Copying or filling memory costs one unit for each 2 ** this many bytes. */
const BYTES_SHIFT = 4;

/** Adds an exported counter, `fuel`. Each turn of any loop takes one from it, and traps below zero. */
export function meter(module: WasmModule): void {
  const fuel = module.addGlobal();
  module.exportGlobal('fuel', fuel);
  // Holds the size of a copy or a fill while that is paid for.
  const size = module.addGlobal();
  const pay = (cost: Code): Code => [...get(fuel), ...cost, OP.subtract, ...set(fuel)];
  const trap = when([...get(fuel), ...constant(0), OP.less], [OP.unreachable]);
  const forTurn = [...pay(constant(1)), ...trap];
  const forBytes = [
    ...set(size),
    ...pay([...get(size), ...constant(BYTES_SHIFT), OP.shift]),
    ...get(size),
  ];

  for (const each of module.functions) {
    each.code = rewrite(each.code, (op, operand) => {
      if (op === OP.loop) return [op, operand, ...forTurn];
      if (op !== OP.prefix) return null;
      // Each zero names the one memory.
      if (operand === MEMORY_COPY) return [...forBytes, op, operand, 0, 0];
      return operand === MEMORY_FILL ? [...forBytes, op, operand, 0] : null;
    });
  }
}
