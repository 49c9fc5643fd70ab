import { type ESTree, type Plugin, parseSync, Visitor } from 'vite';
import {
  FORMAT_TABLES,
  IDLE_FUNCTIONS,
  IDLE_POOLS,
  UNUSED_FUNCTIONS,
  UNUSED_MODULES,
  USED_FORMATS,
} from './unused.ts';

const PIXI_MODULE = /(?<=\/pixi\.js\/lib\/).+(?=\.mjs$)/;

const refusal = (name: string): string =>
  `{ throw new Error("Pixi's ${name} is left out of the build.") }`;

/** Leaves out of a build the parts of Pixi that `unused.ts` lists. One that is called says so. */
export function leanPixi(): Plugin {
  return {
    name: 'hiveloop:lean-pixi',
    apply: 'build',
    transform: {
      filter: { id: PIXI_MODULE },
      handler(code, id): { code: string; map: null } | null {
        const lean = leanModule(PIXI_MODULE.exec(id)?.[0] ?? '', code);
        return lean === code ? null : { code: lean, map: null };
      },
    },
  };
}

function leanModule(path: string, code: string): string {
  if (UNUSED_MODULES.includes(path)) {
    // Pixi registers many of them, and ignores an extension of no type.
    return withExports(
      code,
      (name) =>
        `/* @__PURE__ */ Object.assign(function () ${refusal(name)}, { extension: { type: [] } })`,
    );
  }
  if (IDLE_POOLS.includes(path)) {
    return withExports(code, () => '{ setScreenSize() {}, removeScreen() {} }');
  }
  if (FORMAT_TABLES.test(path)) return withUsedFormats(code);
  const bodies = new Map([
    ...(UNUSED_FUNCTIONS[path] ?? []).map((name) => [name, refusal(name)] as const),
    ...(IDLE_FUNCTIONS[path] ?? []).map((name) => [name, '{}'] as const),
  ]);
  const lean = bodies.size > 0 ? withBodies(path, code, bodies) : code;
  return path === 'color/Color' ? withoutColourNames(lean) : lean;
}

/** A module with the same exports, and other values for them. */
function withExports(code: string, valueFor: (name: string) => string): string {
  const names = /^export \{(.*)\};$/m.exec(code)?.[1]?.match(/\w+/g) ?? [];
  return names.map((name) => `export const ${name} = ${valueFor(name)};`).join('\n');
}

/** Gives functions and methods new bodies, by name. */
function withBodies(path: string, code: string, bodies: ReadonlyMap<string, string>): string {
  const found: { readonly name: string; readonly body: ESTree.Span }[] = [];
  const note = (key: ESTree.Node | null, value: ESTree.Node): void => {
    const isWanted = key?.type === 'Identifier' && bodies.has(key.name);
    const isFunction = value.type === 'FunctionExpression' || value.type === 'FunctionDeclaration';
    if (isWanted && isFunction && value.body) found.push({ name: key.name, body: value.body });
  };
  new Visitor({
    FunctionDeclaration: (node) => note(node.id, node),
    MethodDefinition: ({ key, value }) => note(key, value),
    Property: ({ key, value }) => note(key, value),
  }).visit(parseSync(`${path}.mjs`, code).program);

  const missing = [...bodies.keys()].find((name) => !found.some((each) => each.name === name));
  if (missing) throw new Error(`Pixi's ${path} no longer has ${missing}.`);
  return found.reduceRight(
    (text, { name, body }) => text.slice(0, body.start) + bodies.get(name) + text.slice(body.end),
    code,
  );
}

function withUsedFormats(code: string): string {
  return code.replace(/^ +"?([\w-]+)"?: \w+\.[\w.]+,?\n/gm, (row, format) =>
    USED_FORMATS.includes(format) ? row : '',
  );
}

/** Pixi is given its colours as numbers, so it needs no library that reads those of CSS. */
function withoutColourNames(code: string): string {
  return `function colord() ${refusal('reading of CSS colours')}
    ${code.replace(/^(import .* from 'colord|extend\().*$/gm, '')}`;
}
