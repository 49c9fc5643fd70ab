import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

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
  '.cm-api': { maxWidth: '320px', padding: '4px 8px' },
  '.cm-textfield, .cm-button': { background: 'var(--well)', color: 'var(--text)', border: 'none' },
  '.cm-lintRange-error': {
    backgroundImage: 'none',
    textDecoration: 'underline wavy var(--danger)',
  },
});

export const THEME = [syntaxHighlighting(COLOURS), FRAME];
