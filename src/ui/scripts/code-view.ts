import { autocompletion, closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, indentWithTab } from '@codemirror/commands';
import { javascript, javascriptLanguage } from '@codemirror/lang-javascript';
import {
  bracketMatching,
  HighlightStyle,
  indentOnInput,
  syntaxHighlighting,
} from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { searchKeymap } from '@codemirror/search';
import { Annotation, EditorState } from '@codemirror/state';
import {
  drawSelection,
  EditorView,
  highlightActiveLine,
  keymap,
  lineNumbers,
} from '@codemirror/view';
import { tags } from '@lezer/highlight';
import type { Module } from '../../run/plan.ts';
import { completeApi } from './completion.ts';

export interface Fault {
  readonly line: number;
  readonly message: string;
}

export interface CodeView {
  /** Each module keeps its own cursor and its own undo. */
  show(module: Module): void;
  mark(faults: readonly Fault[]): void;
  goTo(line: number): void;
  destroy(): void;
}

interface Options {
  readonly readOnly: boolean;
  onType(module: Module): void;
  onApply(): void;
}

const COLOURS = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--code-keyword)' },
  { tag: [tags.string, tags.regexp], color: 'var(--accent)' },
  { tag: [tags.number, tags.bool, tags.null], color: 'var(--energy-text)' },
  { tag: tags.comment, color: 'var(--muted)', fontStyle: 'italic' },
  {
    tag: [tags.function(tags.propertyName), tags.function(tags.variableName)],
    color: 'var(--code-call)',
  },
]);

const FRAME = EditorView.theme({
  '&': { height: '100%', fontSize: '13px', fontWeight: '400' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'ui-monospace, Menlo, Consolas, monospace', lineHeight: '1.5' },
  '.cm-gutters': { background: 'var(--well)', color: 'var(--muted)', border: 'none' },
  '.cm-activeLine': { background: 'var(--code-line)' },
  '.cm-cursor': { borderColor: 'var(--text)' },
  '.cm-selectionBackground, &.cm-focused > .cm-scroller > .cm-selectionLayer .cm-selectionBackground':
    { background: 'var(--code-selection)' },
  '.cm-tooltip, .cm-panels': {
    background: 'var(--raised-more)',
    color: 'var(--text)',
    border: 'none',
    borderRadius: '8px',
  },
  '.cm-tooltip-autocomplete ul li[aria-selected]': {
    background: 'var(--accent)',
    color: 'var(--on-accent)',
  },
  '.cm-textfield, .cm-button': { background: 'var(--well)', color: 'var(--text)', border: 'none' },
  '.cm-lintRange-error': {
    backgroundImage: 'none',
    textDecoration: 'underline wavy var(--danger)',
  },
});

/** Marks a change that came from the game, which must not be sent back to it as typing. */
const FROM_GAME = Annotation.define<true>();

export function createCodeView(
  parent: HTMLElement,
  { readOnly, onType, onApply }: Options,
): CodeView {
  const states = new Map<string, EditorState>();
  let open: string | null = null;
  const apply = (): boolean => {
    onApply();
    return true;
  };
  const extensions = [
    lineNumbers(),
    EditorView.lineWrapping,
    history(),
    drawSelection(),
    highlightActiveLine(),
    indentOnInput(),
    bracketMatching(),
    closeBrackets(),
    autocompletion({ icons: false }),
    javascript(),
    javascriptLanguage.data.of({ autocomplete: completeApi }),
    syntaxHighlighting(COLOURS),
    FRAME,
    keymap.of([
      { key: 'Mod-Enter', run: apply },
      { key: 'Mod-s', run: apply },
      ...closeBracketsKeymap,
      ...defaultKeymap,
      ...searchKeymap,
      ...historyKeymap,
      indentWithTab,
    ]),
    EditorState.readOnly.of(readOnly),
    EditorView.contentAttributes.of({
      'aria-label': 'Code. Press Escape and then Tab to leave.',
      tabindex: '0',
    }),
    EditorView.updateListener.of(({ docChanged, transactions, state }) => {
      const isTyped = docChanged && !transactions.some((each) => each.annotation(FROM_GAME));
      if (isTyped && open !== null) onType({ name: open, code: state.doc.toString() });
    }),
  ];
  const view = new EditorView({ parent });
  const lineAt = (number: number): ReturnType<EditorState['doc']['line']> =>
    view.state.doc.line(Math.max(1, Math.min(view.state.doc.lines, number)));

  return {
    show({ name, code }): void {
      if (name !== open) {
        if (open !== null) states.set(open, view.state);
        open = name;
        view.setState(states.get(name) ?? EditorState.create({ doc: code, extensions }));
      }
      if (view.state.doc.toString() === code) return;
      view.dispatch({
        changes: { from: 0, to: view.state.doc.length, insert: code },
        annotations: FROM_GAME.of(true),
      });
    },
    mark(faults): void {
      const diagnostics = faults.map(({ line, message }) => {
        const { from, to, text } = lineAt(line);
        return {
          from: from + text.length - text.trimStart().length,
          to,
          severity: 'error' as const,
          message,
        };
      });
      view.dispatch(setDiagnostics(view.state, diagnostics));
    },
    goTo(line): void {
      view.dispatch({ selection: { anchor: lineAt(line).to }, scrollIntoView: true });
      view.focus();
    },
    destroy: () => view.destroy(),
  };
}
