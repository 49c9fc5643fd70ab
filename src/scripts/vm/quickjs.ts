import { loaderWith, WASM } from 'virtual:sandbox-parts';
import { inflateSync, strToU8 } from 'fflate';
import { MAX_HEAP_BYTES, MAX_STACK_FRAMES } from '../limits.ts';

/** An address in QuickJS's heap. */
export type Pointer = number;

/** The part of quickjs-emscripten's C interface that we use. */
export interface QuickJs {
  readonly HEAPU8: Uint8Array;
  callbacks: {
    callFunction(
      unused: undefined,
      context: Pointer,
      self: Pointer,
      count: number,
      values: Pointer,
      id: number,
    ): Pointer;
    shouldInterrupt(): number;
    freeHostRef(): void;
  };
  UTF8ToString(text: Pointer): string;
  _malloc(size: number): Pointer;
  _free(memory: Pointer): void;
  _QTS_NewRuntime(): Pointer;
  _QTS_NewContext(runtime: Pointer, intrinsics: number): Pointer;
  _QTS_RuntimeSetMaxStackSize(runtime: Pointer, bytes: number): void;
  _QTS_RuntimeEnableInterruptHandler(runtime: Pointer): void;
  _QTS_IsJobPending(runtime: Pointer): number;
  _QTS_ExecutePendingJob(runtime: Pointer, most: number, lastContext: Pointer): Pointer;
  _QTS_GetUndefined(): Pointer;
  _QTS_NewFloat64(context: Pointer, value: number): Pointer;
  _QTS_GetFloat64(context: Pointer, value: Pointer): number;
  _QTS_NewString(context: Pointer, text: Pointer): Pointer;
  _QTS_GetString(context: Pointer, value: Pointer): Pointer;
  _QTS_FreeCString(context: Pointer, text: Pointer): void;
  _QTS_NewArrayBuffer(context: Pointer, bytes: Pointer, size: number): Pointer;
  _QTS_GetArrayBuffer(context: Pointer, value: Pointer): Pointer;
  _QTS_GetArrayBufferLength(context: Pointer, value: Pointer): number;
  _QTS_FreeValuePointer(context: Pointer, value: Pointer): void;
  _QTS_ResolveException(context: Pointer, value: Pointer): Pointer;
  _QTS_ArgvGetJSValueConstPointer(values: Pointer, index: number): Pointer;
  _QTS_NewFunction(
    context: Pointer,
    name: Pointer,
    length: number,
    isClass: 0,
    id: number,
  ): Pointer;
  _QTS_Call(
    context: Pointer,
    callee: Pointer,
    self: Pointer,
    count: number,
    values: Pointer,
  ): Pointer;
  _QTS_Eval(
    context: Pointer,
    code: Pointer,
    size: number,
    file: Pointer,
    detectModule: 0,
    flags: 0,
  ): Pointer;
}

export type Loader = (options: {
  wasmMemory: WebAssembly.Memory;
  instantiateWasm(imports: WebAssembly.Imports, done: (made: WebAssembly.Instance) => void): void;
  printErr(text: string): void;
}) => Promise<QuickJs>;

/** The work that QuickJS may still do. It counts down, and QuickJS traps below zero. */
export interface Fuel {
  value: number;
}

interface Engine {
  readonly quickJs: QuickJs;
  readonly fuel: Fuel;
  readonly heap: { readonly isFull: boolean };
  isStackFull(): boolean;
}

const WASM_BYTES = inflateSync(strToU8(atob(WASM), true));

const PAGE_BYTES = 65_536;
/** What the module was built to start with. */
const FIRST_PAGES = 256;

/** QuickJS's own memory limit does not hold in this build. The maximum of its memory does. */
class Heap extends WebAssembly.Memory {
  isFull = false;

  override grow(pages: number): number {
    // Stays set if growing throws. Emscripten may then succeed with fewer pages.
    this.isFull = true;
    const before = super.grow(pages);
    this.isFull = false;
    return before;
  }
}

/** An instance of its own, in which the time is `now()` and the time zone is UTC. */
export async function loadQuickJs(now: () => number): Promise<Engine> {
  class Clock extends Date {
    static override now = now;
    override getTimezoneOffset(): number {
      return 0;
    }
  }
  const compiled = await compile();
  const heap = new Heap({ initial: FIRST_PAGES, maximum: MAX_HEAP_BYTES / PAGE_BYTES });
  return new Promise((resolve, reject) => {
    const loading = loaderWith(Clock)({
      wasmMemory: heap,
      printErr: () => {},
      instantiateWasm(imports, done): void {
        const start = async (): Promise<Engine> => {
          const instance = await WebAssembly.instantiate(compiled, imports);
          const { fuel, frames } = instance.exports;
          if (!(fuel instanceof WebAssembly.Global && frames instanceof WebAssembly.Global))
            throw new Error('QuickJS is not metered.');
          fuel.value = 2 ** 30;
          done(instance);
          const isStackFull = (): boolean => frames.value >= MAX_STACK_FRAMES;
          return { quickJs: await loading, fuel, heap, isStackFull };
        };
        start().then(resolve, reject);
      },
    });
    loading.catch(reject);
  });
}

async function compile(): Promise<WebAssembly.Module> {
  try {
    return await WebAssembly.compile(WASM_BYTES);
  } catch (cause) {
    throw new Error(
      "Scripts need WebAssembly, which this page forbids. Add 'wasm-unsafe-eval' to script-src in its Content-Security-Policy.",
      { cause },
    );
  }
}
