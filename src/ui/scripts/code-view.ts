import {
  acceptCompletion,
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
  closeCompletion,
} from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, indentWithTab } from '@codemirror/commands';
import { javascript, javascriptLanguage } from '@codemirror/lang-javascript';
import { bracketMatching, indentOnInput } from '@codemirror/language';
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
import type { Module } from '../../run/plan.ts';
import { API_TOOLTIPS } from './api-tooltips.ts';
import { THEME } from './code-theme.ts';
import { completeApi } from './completion.ts';
import { HANGING_INDENT } from './hanging-indent.ts';

interface Mark {
  readonly line: number;
  readonly message: string;
}

export interface CodeView {
  /** Each module keeps its own cursor and its own undo. */
  show(module: Module): void;
  mark(marks: readonly Mark[]): void;
  goTo(line: number): void;
  destroy(): void;
}

interface Options {
  readonly readOnly: boolean;
  onType(module: Module): void;
  onApply(): void;
}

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
    HANGING_INDENT,
    history(),
    drawSelection(),
    highlightActiveLine(),
    indentOnInput(),
    bracketMatching(),
    closeBrackets(),
    autocompletion({ icons: false }),
    // CodeMirror closes an open list on a blur, but lets one that is on its way open afterwards.
    EditorView.domEventObservers({ blur: (_event, editor) => void closeCompletion(editor) }),
    javascript(),
    javascriptLanguage.data.of({ autocomplete: completeApi }),
    API_TOOLTIPS,
    THEME,
    keymap.of([
      { key: 'Mod-Enter', run: apply },
      { key: 'Mod-s', run: apply },
      { key: 'Tab', run: acceptCompletion },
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
    mark(marks): void {
      const diagnostics = marks.map(({ line, message }) => {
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
