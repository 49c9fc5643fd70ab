// Scripts can pass anything anywhere, so arguments arrive as `unknown`.

export type Fields = Record<string, unknown>;

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}

const NO_OPTIONS: Readonly<Fields> = Object.freeze({});

export function optionsOf(value: unknown): Readonly<Fields> {
  return isObject(value) ? value : NO_OPTIONS;
}

/** An amount that is left out, or no number, is as much as possible. */
export function amountOf(amount: unknown): number {
  return Math.floor(Number(amount)) || 0;
}

/** The global object, which scripts know as `global`. */
export const globals: Fields = globalThis;

/** Makes a global an ordinary variable, whatever getter stood in for it. */
export function setGlobal(name: string, value: unknown): void {
  Object.defineProperty(globals, name, {
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  });
}
