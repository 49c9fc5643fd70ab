/** Words of `licences.txt`: for the page's code, the typeface, and what only the script worker holds. */
export const BUNDLED = [
  '## pixi.js',
  '## comlink',
  '## @codemirror/view',
  'SIL OPEN FONT LICENSE',
  '## lodash 3.10.1',
  'The Dojo Foundation',
  '## @jitl/quickjs',
  'Fabrice Bellard',
];
