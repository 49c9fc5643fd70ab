const calls = (again, before = '') =>
  `${before}; let depth = 0; function dig() { if (++depth < levels) ${again}; return 0; } dig();`;
const text = (open, middle, close) =>
  `'${open}'.repeat(levels) + '${middle}' + '${close}'.repeat(levels)`;
const LISTS = 'let list = []; for (let depth = 1; depth < levels; depth++) list = [list];';

/** Each way to nest: how many `levels` must work, and the code that goes that deep. */
export const NESTINGS = {
  'plain calls': [730, calls('dig()')],
  constructors: [730, calls('new dig()')],
  map: [275, calls('[1].map(dig)')],
  lodash: [200, calls('_.forEach([1], dig)')],
  sort: [115, calls('[1, 2].sort(dig)')],
  replace: [140, calls("'a'.replace(/a/, dig)")],
  call: [305, calls('dig.call(1)')],
  'spread arguments': [500, calls('dig(...[1])')],
  getters: [335, calls('box.x', 'const box = { get x() { return dig(); } }')],
  generators: [220, calls('steps().next()', 'function* steps() { dig(); }')],
  toJSON: [220, calls('JSON.stringify({ toJSON: dig })')],
  valueOf: [275, calls('+{ valueOf: dig }')],
  proxies: [400, calls('box.x', 'const box = new Proxy({}, { get: dig })')],
  'JSON.parse': [1600, `JSON.parse(${text('[', '', ']')});`],
  'JSON.stringify': [1600, `${LISTS} JSON.stringify(list);`],
  flat: [1600, `${LISTS} list.flat(Infinity);`],
  'groups of a regular expression': [800, `new RegExp(${text('(?:', 'a', ')')});`],
  brackets: [100, `eval(${text('(', '1', ')')});`],
  'list literals': [100, `eval(${text('[', '1', ']')});`],
  'function expressions': [45, `eval(${text('(function () {', '', '})')});`],
  'else if': [850, `eval(${text('if (0); else ', ';', '')});`],
  conditionals: [1600, `eval(${text('0 ? 0 : ', '1', '')});`],
};

const TOO_DEEP = 2500;

/** Logs, for each way, what its promised depth gives and what far too much gives. */
export const EVERY_DEPTH = Object.entries(NESTINGS)
  .map(
    ([
      name,
      [promised, code],
    ]) => `console.log('${name}:', ...[${promised}, ${TOO_DEEP}].map((levels) => {
      try { ${code} return 'works,'; } catch (error) { return error.message; }
    }));`,
  )
  .join('\n');
