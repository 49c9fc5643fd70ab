// A compact function has no parameters or locals. It keeps their values in globals, its registers,
// and saves what those held on a stack in memory.
import { encode } from './bytes.ts';
import { addTo, type Code, constant, get, I32, OP, set } from './instructions.ts';
import type { WasmFunction, WasmModule } from './module.ts';

/** How to load, store and make a zero of each type: i32, i64, f32 and f64. */
const TYPES = new Map([
  [I32, { load: 0x28, store: 0x36, zero: constant(0) }],
  [0x7e, { load: 0x29, store: 0x37, zero: [0x42, 0] }],
  [0x7d, { load: 0x2a, store: 0x38, zero: [OP.float, 0, 0, 0, 0] }],
  [0x7c, { load: 0x2b, store: 0x39, zero: [OP.double, 0, 0, 0, 0, 0, 0, 0, 0] }],
]);
const SLOT_BYTES = 8;

/** An address well inside the 5 MB that Emscripten keeps for C's stack, of which QuickJS uses the top. */
const SAVED_AT = 2 ** 20;

export interface Registers {
  /** The register of each parameter and local. */
  of(original: WasmFunction): number[];
  /** Takes the parameters of the running function, and leaves them where `save` finds them. */
  pass(params: readonly number[]): Code;
  /** Saves the function's registers, and gives them its arguments or zero. */
  save(original: WasmFunction): Code;
  restore(original: WasmFunction): Code;
}

export function addRegisters(module: WasmModule): Registers {
  const savedBytes = module.addGlobal();
  const globals = new Map<string, number>();

  /** The first value of a type always has the same global of a bank, and so on. */
  function assign(bank: 'registers' | 'arguments', types: readonly number[]): number[] {
    return types.map((type, index) => {
      const key = [bank, type, types.slice(0, index).filter((each) => each === type).length].join();
      const global = globals.get(key) ?? module.addGlobal(type, TYPES.get(type)?.zero);
      globals.set(key, global);
      return global;
    });
  }

  const of = ({ params, locals }: WasmFunction): number[] =>
    assign('registers', [...params, ...locals]);

  function slotsOf(original: WasmFunction): { save: Code; restore: Code }[] {
    const types = [...original.params, ...original.locals];
    const passed = assign('arguments', original.params).map(get);
    return of(original).map((register, index) => {
      const type = TYPES.get(types[index] ?? 0);
      if (!type) throw new Error(`Cannot keep a WebAssembly value of type ${types[index]}.`);
      const place = [0, ...encode(SAVED_AT + index * SLOT_BYTES)];
      const fill = [...(passed[index] ?? type.zero), ...set(register)];
      return {
        save: [...get(savedBytes), ...get(register), type.store, ...place, ...fill],
        restore: [...get(savedBytes), type.load, ...place, ...set(register)],
      };
    });
  }

  return {
    of,
    pass: (params) =>
      assign('arguments', params).flatMap((global, index) => [OP.getLocal, index, ...set(global)]),
    save(original): Code {
      const slots = slotsOf(original);
      return [
        ...slots.flatMap(({ save }) => save),
        ...addTo(savedBytes, slots.length * SLOT_BYTES),
      ];
    },
    restore(original): Code {
      const slots = slotsOf(original);
      return [
        ...addTo(savedBytes, -slots.length * SLOT_BYTES),
        ...slots.flatMap(({ restore }) => restore),
      ];
    },
  };
}
