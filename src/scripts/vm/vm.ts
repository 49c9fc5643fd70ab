import { MAX_STACK_BYTES } from '../limits.ts';
import type { Pointer, QuickJs } from './quickjs.ts';

/** A value that lives in QuickJS. */
export interface ValueHandle {
  readonly pointer: Pointer;
}

export type Value = string | number | Uint8Array | ValueHandle | undefined;

/** The arguments of a call from QuickJS, each read as what the host expects it to be. */
export interface Arguments {
  text(index: number): string;
  number(index: number): number;
  /** Empty unless the argument is an ArrayBuffer. */
  bytes(index: number): Uint8Array;
}

export interface Vm {
  /** If the code throws, so does the host function that returns this handle. */
  evaluate(code: string, file: string): ValueHandle;
  expose(name: string, answer: (args: Arguments) => Value): ValueHandle;
  /** Takes over the handles among the arguments. */
  call(
    callee: ValueHandle,
    ...args: Value[]
  ): { readonly value: ValueHandle; readonly threw: boolean };
  text(handle: ValueHandle): string;
  /** Runs one promise job, and says whether there was one. */
  runJob(): boolean;
  free(handle: ValueHandle): void;
}

const POINTER_BYTES = 4;

/**
 * One QuickJS context, on the bare C interface: a call through quickjs-emscripten's own wrappers
 * costs several times as much. Nothing is freed at the end, since the whole instance is dropped.
 */
export function createVm(js: QuickJs, shouldStop: () => boolean): Vm {
  const answers: ((args: Arguments) => Value)[] = [];
  const encoder = new TextEncoder();
  const runtime = js._QTS_NewRuntime();
  const context = js._QTS_NewContext(runtime, 0);
  const lastJobContext = allocate(new Uint8Array(POINTER_BYTES));
  js.callbacks = {
    callFunction: (_unused, _context, _self, count, values, id) =>
      write(answers[id - 1]?.(readArguments(count, values))),
    shouldInterrupt: () => Number(shouldStop()),
    freeHostRef: () => {},
  };
  js._QTS_RuntimeSetMaxStackSize(runtime, MAX_STACK_BYTES);
  js._QTS_RuntimeEnableInterruptHandler(runtime);

  /** A copy with a zero at its end, as C wants its strings. */
  function allocate(bytes: Uint8Array): Pointer {
    const pointer = js._malloc(bytes.length + 1);
    if (pointer === 0) throw new WebAssembly.RuntimeError('out of memory');
    js.HEAPU8.set(bytes, pointer);
    js.HEAPU8[pointer + bytes.length] = 0;
    return pointer;
  }

  function borrow(bytes: Uint8Array, use: (pointer: Pointer) => Pointer): Pointer {
    const pointer = allocate(bytes);
    const result = use(pointer);
    js._free(pointer);
    return result;
  }

  function write(value: Value): Pointer {
    if (value === undefined) return 0;
    if (typeof value === 'number') return js._QTS_NewFloat64(context, value);
    if (typeof value === 'string')
      return borrow(encoder.encode(value), (text) => js._QTS_NewString(context, text));
    if ('pointer' in value) return value.pointer;
    return js._QTS_NewArrayBuffer(context, allocate(value), value.length);
  }

  function readText(value: Pointer): string {
    const pointer = js._QTS_GetString(context, value);
    const text = js.UTF8ToString(pointer);
    js._QTS_FreeCString(context, pointer);
    return text;
  }

  function readArguments(count: number, values: Pointer): Arguments {
    const at = (index: number): Pointer =>
      index < count ? js._QTS_ArgvGetJSValueConstPointer(values, index) : js._QTS_GetUndefined();
    return {
      number: (index) => js._QTS_GetFloat64(context, at(index)),
      text: (index) => readText(at(index)),
      bytes(index): Uint8Array {
        const size = js._QTS_GetArrayBufferLength(context, at(index));
        const pointer = js._QTS_GetArrayBuffer(context, at(index));
        const bytes = js.HEAPU8.slice(pointer, pointer === 0 ? 0 : pointer + size);
        js._free(pointer);
        return bytes;
      },
    };
  }

  const free = (pointer: Pointer): void => js._QTS_FreeValuePointer(context, pointer);

  return {
    evaluate(code, file): ValueHandle {
      const bytes = encoder.encode(code);
      const run = (text: Pointer): Pointer =>
        borrow(encoder.encode(file), (name) =>
          js._QTS_Eval(context, text, bytes.length, name, 0, 0),
        );
      return { pointer: borrow(bytes, run) };
    },
    expose(name, answer): ValueHandle {
      const id = answers.push(answer);
      const make = (text: Pointer): Pointer => js._QTS_NewFunction(context, text, 0, 0, id);
      return { pointer: borrow(encoder.encode(name), make) };
    },
    call(callee, ...args): ReturnType<Vm['call']> {
      const values = Uint32Array.from(args, write);
      const result = borrow(new Uint8Array(values.buffer), (list) =>
        js._QTS_Call(context, callee.pointer, js._QTS_GetUndefined(), args.length, list),
      );
      values.forEach(free);
      const thrown = js._QTS_ResolveException(context, result);
      if (thrown !== 0) free(result);
      return { value: { pointer: thrown || result }, threw: thrown !== 0 };
    },
    text: ({ pointer }) => readText(pointer),
    runJob(): boolean {
      if (!js._QTS_IsJobPending(runtime)) return false;
      free(js._QTS_ExecutePendingJob(runtime, 1, lastJobContext));
      return true;
    },
    free: ({ pointer }) => free(pointer),
  };
}
