import { type CompiledMessage, compileMessageOrThrow } from '@lingui/message-utils/compileMessage';
import { type ESTree, type Plugin, parseSync, Visitor } from 'vite';

/** Compiles the text of every `msg(…)`, and stops at one whose text and slots do not agree. */
export function messages(): Plugin {
  return {
    name: 'hiveloop:messages',
    enforce: 'pre',
    transform: {
      filter: { id: { include: /\.tsx?$/, exclude: /node_modules/ }, code: /\bmsg\(/ },
      // Each text stays on its line, so the source map still serves.
      handler: (code, id) => ({ code: compileMessages(code, id), map: null }),
    },
  };
}

export function compileMessages(code: string, path: string): string {
  const calls: ESTree.CallExpression[] = [];
  new Visitor({
    CallExpression(call): void {
      if (call.callee.type === 'Identifier' && call.callee.name === 'msg') calls.push(call);
    },
  }).visit(parseSync(path, code).program);

  // From the end, so that the offsets of the calls still to do hold.
  return calls.reduceRight((result, { start, arguments: [text, slots] }) => {
    try {
      if (text?.type !== 'Literal' || typeof text.value !== 'string') {
        throw new Error('The text must be one string literal.');
      }
      const compiled = compileMessageOrThrow(text.value);
      checkSlots(slotsIn(compiled), slots);
      const before = `${result.slice(0, start)}/* @__PURE__ */ ${result.slice(start, text.start)}`;
      return before + JSON.stringify(compiled) + result.slice(text.end);
    } catch (cause) {
      const line = code.slice(0, start).split('\n').length;
      throw new Error(`${path}:${line}: ${cause instanceof Error ? cause.message : cause}`);
    }
  }, code);
}

function slotsIn(compiled: CompiledMessage): string[] {
  return compiled.flatMap((token) => {
    if (typeof token === 'string') return [];
    const [name, , cases] = token;
    const branches = typeof cases === 'object' ? Object.values(cases ?? {}) : [];
    return [name, ...branches.filter(Array.isArray).flatMap(slotsIn)];
  });
}

function checkSlots(wanted: readonly string[], slots: ESTree.Argument | undefined): void {
  if (slots && slots.type !== 'ObjectExpression') throw new Error('Write the slots out, as { … }.');
  const given = (slots?.properties ?? []).map((property) => {
    if (property.type === 'Property' && property.key.type === 'Identifier')
      return property.key.name;
    throw new Error('Give each slot by its name.');
  });
  const missing = wanted.find((name) => !given.includes(name));
  if (missing) throw new Error(`Nothing fills the slot {${missing}}.`);
  const unused = given.find((name) => !wanted.includes(name));
  if (unused) throw new Error(`The text has no slot {${unused}}.`);
}
