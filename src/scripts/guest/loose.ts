// Scripts can pass anything anywhere, so arguments arrive as `unknown`.

export type Fields = Record<string, unknown>;

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}

const NO_OPTIONS: Readonly<Fields> = Object.freeze({});

export function optionsOf(value: unknown): Readonly<Fields> {
  return isObject(value) ? value : NO_OPTIONS;
}

/** The global object, which scripts know as `global`. */
export const globals: Fields = globalThis;

/** A property that is worked out when it is first read, and that a script may replace. */
export function defineLazy(holder: object, key: string, make: () => unknown): void {
  const set = (value: unknown): void => {
    Object.defineProperty(holder, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  };
  const get = (): unknown => {
    const value = make();
    set(value);
    return value;
  };
  Object.defineProperty(holder, key, { get, set, enumerable: true, configurable: true });
}
