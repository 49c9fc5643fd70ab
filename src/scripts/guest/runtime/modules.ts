import { LODASH_MODULE } from '../../protocol.ts';
import { host } from '../now.ts';
import { type Fields, isObject, setGlobal } from './loose.ts';

interface Module {
  exports: unknown;
  readonly name: string;
}

type Body = (module: unknown, exports: unknown) => void;

let names: readonly string[] = [];
let hiveloop: unknown;
const bodies = new Map<string, Body>();
const loaded = new Map<string, Module>();
let lodashExports: unknown;
let isLoadingLodash = false;

export function setModules(modules: readonly string[], builtIn: unknown): void {
  names = modules;
  hiveloop = builtIn;
}

/** Compiled when first needed, since that takes longer than a hundred ticks of a small script. */
export function lodash(): unknown {
  if (!lodashExports) {
    const module = { exports: {} };
    const body = host.compile(LODASH_MODULE)(undefined);
    isLoadingLodash = true;
    try {
      body.call(module.exports, module, module.exports);
    } finally {
      isLoadingLodash = false;
    }
    lodashExports = module.exports;
  }
  return lodashExports;
}

export const LAZY_LODASH: PropertyDescriptor = {
  enumerable: true,
  configurable: true,
  set: (value) => setGlobal('_', value),
  get(): unknown {
    // Lodash itself reads `_` while it loads.
    if (!isLoadingLodash) setGlobal('_', lodash());
    return lodashExports;
  },
};

/** A name is tried beside the module that asks for it, and from the top; `./` decides which first. */
function resolve(request: string, from: string): string | undefined {
  const beside = normalise(`${from.slice(0, from.lastIndexOf('/') + 1)}${request}`);
  const paths = request.startsWith('.')
    ? [beside, normalise(request)]
    : [normalise(request), beside];
  return paths
    .flatMap((path) => [
      path,
      path.replace(/\.js$/, ''),
      `${path}/index`,
      path.replaceAll('/', '.'),
    ])
    .find((name) => names.includes(name));
}

function normalise(path: string): string {
  const steps: string[] = [];
  for (const step of path.split('/')) {
    if (step === '..') steps.pop();
    else if (step !== '.' && step !== '') steps.push(step);
  }
  return steps.join('/');
}

export function requireFrom(from: string): (request: unknown) => unknown {
  const resolved = new Map<unknown, string>();
  const require = (request: unknown): unknown => {
    const name = resolved.get(request) ?? resolve(String(request), from);
    if (name === undefined) {
      if (request === 'lodash') return lodash();
      if (request === 'hiveloop') return hiveloop;
      throw new Error(
        `Unknown module '${String(request)}'. The script has: ${names.join(', ') || 'none'}.`,
      );
    }
    resolved.set(request, name);
    return (loaded.get(name) ?? load(name)).exports;
  };
  return Object.assign(require, { cache: {} });
}

/** As in Node, a module that is required while it loads gives what it has exported so far. */
function load(name: string): Module {
  const body = bodies.get(name) ?? compile(name);
  bodies.set(name, body);
  const module = { exports: {}, name };
  loaded.set(name, module);
  try {
    body.call(module.exports, module, module.exports);
  } catch (error) {
    loaded.delete(name);
    throw error;
  }
  return module;
}

/** A module with a syntax error is read only once, or a large one would use up the CPU. */
function compile(name: string): Body {
  try {
    return host.compile(names.indexOf(name))(requireFrom(name));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return () => {
      throw error;
    };
  }
}

const requireMain = requireFrom('');
let main: Fields | null = null;
let hasLoaded = false;

/** Until `main` has exported a `loop`, every module is evaluated afresh in each tick. */
export function runMain(): unknown {
  if (typeof main?.loop !== 'function') {
    loaded.clear();
    const exports = requireMain('main');
    main = isObject(exports) || typeof exports === 'function' ? Object(exports) : null;
    if (!hasLoaded && typeof main?.loop !== 'function') host.noLoop();
    hasLoaded = true;
  }
  return typeof main?.loop === 'function' ? main.loop() : undefined;
}
