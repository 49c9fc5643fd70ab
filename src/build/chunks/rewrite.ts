import { type ESTree, parseSync, Visitor } from 'vite';

/** The name under which rewritten code finds the loader. */
export const LOAD = '__loadChunk';

type Edit = readonly [span: ESTree.Span, text: string];

function edited(code: string, edits: readonly Edit[]): string {
  return edits
    .toSorted(([a], [b]) => b.start - a.start)
    .reduce((text, [{ start, end }, next]) => text.slice(0, start) + next + text.slice(end), code);
}

const nameOf = (node: ESTree.ModuleExportName): string =>
  node.type === 'Identifier' ? node.name : node.value;

/** Each `import()` of a specifier that has an index goes to the loader instead. */
export function withLoadCalls(code: string, indexOf: (specifier: string) => number): string {
  const edits: Edit[] = [];
  new Visitor({
    ImportExpression(node): void {
      const index = node.source.type === 'Literal' ? indexOf(String(node.source.value)) : -1;
      if (index >= 0) edits.push([node, `${LOAD}(${index})`]);
    },
  }).visit(parseSync('chunk.js', code).program);
  return edited(code, edits);
}

/**
 * Makes a module's code a function, which takes the exports of `needs` and returns its own. Other
 * imports stay. An export is passed as its value, so a chunk must not assign to one later.
 */
export function asFactory(code: string, needs: readonly string[]): string {
  const imports: string[] = [];
  const exports: string[] = [];
  const taken = new Map(needs.map((specifier): [string, string[]] => [specifier, []]));
  const edits: Edit[] = [];
  for (const node of parseSync('chunk.js', code).program.body) {
    if (node.type === 'ImportDeclaration') {
      const fields = taken.get(node.source.value);
      if (fields) fields.push(...node.specifiers.map(fieldFor));
      else imports.push(code.slice(node.start, node.end));
    } else if (node.type === 'ExportNamedDeclaration' && !node.declaration && !node.source) {
      exports.push(...node.specifiers.map((each) => field(each.exported, nameOf(each.local))));
    } else if (node.type.startsWith('Export')) {
      throw new Error(`A chunk has a kind of export that cannot be rewritten: ${node.type}.`);
    } else continue;
    edits.push([node, '']);
  }
  const parameters = [LOAD, ...[...taken.values()].map((fields) => `{${fields}}`)];
  return `${imports.join('\n')}
export default function (${parameters}) {${edited(code, edits)}
return {${exports}};
}`;
}

function field(outer: ESTree.ModuleExportName, inner: string): string {
  return `${JSON.stringify(nameOf(outer))}: ${inner}`;
}

function fieldFor(specifier: ESTree.ImportDeclarationSpecifier): string {
  if (specifier.type === 'ImportSpecifier') return field(specifier.imported, specifier.local.name);
  if (specifier.type === 'ImportDefaultSpecifier') return `default: ${specifier.local.name}`;
  return `...${specifier.local.name}`;
}
