// npm run bench -- [ROW ...] [--json] [--pixels]. docs/performance.md has the rows and the method.
import { spawnSync } from 'node:child_process';
import { cpus, loadavg } from 'node:os';
import { runnerImport } from 'vite';

const ENGINE_ROWS = [
  'runs',
  'ring',
  'script',
  'campaign',
  'seek',
  'scale',
  'workers',
  'nudge',
  'yardstick',
  'memory',
];
const BROWSER_ROWS = ['drag', 'forecast', 'log', 'ghost', 'bytes', 'heap'];
const ROWS = [...ENGINE_ROWS, ...BROWSER_ROWS];

const words = process.argv.slice(2);
const isJson = words.includes('--json');
const asked = words.filter((word) => !['--json', '--pixels'].includes(word));
const unknown = asked.find((name) => !ROWS.includes(name));
if (unknown) {
  console.error(`There is no row "${unknown}". There are: ${ROWS.join(', ')}.`);
  process.exit(2);
}

/** Each has a process and a build of its own, so that no row warms up another. */
function measureEngine(name) {
  const command = ['test/scripts/launch.js', `test/bench/engine/${name}.ts`, ...words];
  const { status, stdout } = spawnSync(process.execPath, command, { stdio: ['ignore', 'pipe', 2] });
  // A row that fails has already said why.
  if (status !== 0) process.exit(status ?? 1);
  return JSON.parse(stdout);
}

const load = async (name) => (await runnerImport(`./test/bench/browser/${name}.ts`)).module;
let site = null;

async function measureBrowser(name) {
  site ??= await (await load('site')).openSite(words.includes('--pixels'));
  return (await load(name)).measure(site);
}

function printLine(name, { work, figure, reach, verdict }) {
  console.log(name.padEnd(10) + work.padEnd(52) + figure.padEnd(40) + reach.padEnd(16) + verdict);
}

if (!isJson) printLine('Row', { work: 'Work', figure: 'Figure', reach: 'Reach', verdict: '' });
const allFigures = {};
try {
  for (const name of asked.length > 0 ? asked : ROWS) {
    const measure = ENGINE_ROWS.includes(name) ? measureEngine : measureBrowser;
    const { figures, lines } = await measure(name);
    Object.assign(allFigures, figures);
    for (const line of isJson ? [] : lines)
      printLine(name, { ...line, verdict: line.isMet ? 'met' : 'MISSED' });
  }
} finally {
  await site?.close();
}

const machine = `${cpus().length} × ${cpus()[0]?.model}, load ${loadavg()[1].toFixed(1)}`;
console.log(isJson ? JSON.stringify(allFigures) : `\n${machine}, Node ${process.versions.node}`);
