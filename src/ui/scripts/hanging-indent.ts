import type { Range } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';

/** In characters: how far the rest of a wrapped line stands in from its start, and from the margin at most. */
const HANG = 2;
const DEEPEST = 16;

/** CodeMirror's own padding of a line. */
const PADDING = '6px';

/** Wraps long lines under their own start, so that code keeps its shape on a narrow screen. */
export const HANGING_INDENT = [
  EditorView.lineWrapping,
  EditorView.decorations.of(({ state, viewport }) => {
    const indents: Range<Decoration>[] = [];
    for (let at = viewport.from; at <= viewport.to; ) {
      const { from, to, text } = state.doc.lineAt(at);
      at = to + 1;
      // A negative indent would move the tab stops.
      if (text.startsWith('\t')) continue;
      const depth = Math.min(DEEPEST, text.search(/[^ ]|$/) + HANG);
      const style = `padding-left: calc(${PADDING} + ${depth}ch); text-indent: -${depth}ch`;
      indents.push(Decoration.line({ attributes: { style } }).range(from));
    }
    return Decoration.set(indents);
  }),
];
