import { relative } from 'node:path';
import * as ts from 'typescript/ast';
import { API } from 'typescript/sync';
import { mdn, tooNew } from './support.ts';

const LIBRARY = /\/lib\.[\w.]+\.d\.ts$/;

/** The built-ins, Web APIs, events and HTML in these files that the oldest browsers lack. */
export function tooNewInScripts(files: string[]) {
  const api = new API({ cwd: process.cwd() });
  try {
    const { options } = api.parseConfigFile('tsconfig.json');
    const program = api.createProgram(files, {
      ...options,
      allowJs: true,
      lib: ['lib.esnext.d.ts', 'lib.dom.d.ts'],
    });
    const { checker } = program.getProject();
    const featuresOf = createFeatureFinder(program);
    return files.flatMap((file) => {
      const nodes = nodesIn(program.getSourceFile(file));
      const names = nodes.filter((node) => ts.isIdentifier(node) && !isGuarded(node));
      const symbols = [
        ...checker.getSymbolAtLocation(names),
        ...nodes.flatMap((node) => destructured(node, checker)),
      ];
      const uses = [...[...new Set(symbols)].map(featuresOf), ...nodes.map(markupFeaturesOf)];
      return uses.flatMap((paths) => tooNew(relative('.', file), paths));
    });
  } finally {
    api.close();
  }
}

/** All but the types, which do not ship. */
function nodesIn(node, found = []) {
  if (ts.isTypeReferenceNode(node) || ts.isTypeQueryNode(node)) return found;
  found.push(node);
  node.forEachChild((child) => void nodesIn(child, found));
  return found;
}

/** `navigator.share?.(…)` and `typeof X` do no harm where the thing is missing. */
function isGuarded(name) {
  const isMember = ts.isPropertyAccessExpression(name.parent) && name.parent.name === name;
  const use = isMember ? name.parent : name;
  const isOptional = isMember && use.parent.questionDotToken && use.parent.expression === use;
  return Boolean(isOptional) || ts.isTypeOfExpression(use.parent);
}

function destructured(node, checker) {
  if (!ts.isObjectBindingPattern(node)) return [];
  const type = checker.getTypeAtLocation(node);
  return node.elements
    .filter(({ propertyName, dotDotDotToken }) => !propertyName && !dotDotDotToken)
    .map(({ name }) => checker.getPropertyOfType(type, name.text));
}

/** Events and HTML are named by text, which the compiler does not follow. */
function markupFeaturesOf(node) {
  const eventsNamed = (name) => Object.keys(mdn.api).map((owner) => `api.${owner}.${name}_event`);
  if (ts.isJsxOpeningElement(node) || ts.isJsxSelfClosingElement(node)) {
    return [`html.elements.${node.tagName.text}`];
  }
  if (ts.isJsxAttribute(node)) {
    const [tag, name] = [node.parent.parent.tagName.text, node.name.text?.toLowerCase()];
    if (!mdn.html.elements[tag]) return [];
    if (name.startsWith('on')) return eventsNamed(name.slice(2));
    return [`html.elements.${tag}.${name}`, `html.global_attributes.${name}`];
  }
  const callee = ts.isCallExpression(node) && (node.expression.name ?? node.expression).text;
  return callee === 'addEventListener' ? eventsNamed(node.arguments[0].text) : [];
}

/** Gives the paths in MDN's data that a symbol of the compiler's own library may stand for. */
function createFeatureFinder(program) {
  const dom = program.getSourceFile(
    program.getSourceFileNames().find((name) => name.endsWith('/lib.dom.d.ts')),
  );
  // MDN lists the members of a mixin under each interface that takes it in.
  const heirs = new Map<string, string[]>();
  for (const { name, heritageClauses } of dom.statements.filter(ts.isInterfaceDeclaration)) {
    for (const base of heritageClauses?.[0].types ?? []) {
      const { text } = base.expression ?? base.typeName;
      heirs.set(text, [...(heirs.get(text) ?? []), name.text]);
    }
  }
  const ownersOf = (owner) =>
    mdn.api[owner] ? [owner] : [owner, ...(heirs.get(owner) ?? []).flatMap(ownersOf)];

  return (symbol) => {
    const declaration = symbol?.declarations.find(({ path }) => LIBRARY.test(path))?.resolve();
    if (!declaration) return [];
    const { name } = symbol;
    const member = [name, `${name}_static`, `${name.replace(/^on/, '')}_event`];
    const scopes = scopesOf(declaration);
    const owners = scopes.length > 0 ? ownersOf(scopes.join('.')) : ['Window'];
    const isStatic = ts.isVariableDeclaration(declaration.parent.parent ?? declaration);
    return [
      ...(scopes.length === 0 ? [`api.${name}`, `javascript.builtins.${name}`] : []),
      ...owners.flatMap((owner) => [
        ...(isStatic ? [member[1]] : member).map((each) => `api.${owner}.${each}`),
        `javascript.builtins.${owner}.${name}`,
        ...member.map((each) => `${owner.replace('WebAssembly', 'webassembly.api')}.${each}`),
      ]),
    ];
  };
}

/** The names around a declaration, as MDN spells them: `['Intl', 'Locale']`, or `['Array']`. */
function scopesOf({ parent }) {
  if (!parent) return [];
  const isScope =
    ts.isInterfaceDeclaration(parent) ||
    ts.isModuleDeclaration(parent) ||
    ts.isVariableDeclaration(parent);
  if (!isScope || parent.name.text === 'global') return scopesOf(parent);
  const name = parent.name.text
    .replace(/^Readonly|Constructor$/g, '')
    .replace(/^(Uint|Int|Float)\d+\w*Array$/, 'TypedArray')
    .replace('IteratorObject', 'Iterator');
  return [...scopesOf(parent), name];
}
