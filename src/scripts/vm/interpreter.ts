import { GUEST, LODASH } from 'virtual:sandbox-parts';
import { spawnEnergy } from '../../world/state/stores.ts';
import type { Owner } from '../../world/state/things.ts';
import type { CardRunner } from '../cards/card-runner.ts';
import { createAnswers, type Notes } from '../host/host.ts';
import { createMirror } from '../host/mirror.ts';
import type { Transcript } from '../host/transcript.ts';
import { MAX_HEAP_BYTES, MAX_JOBS, OVERRUN_MESSAGE, UNREADABLE_MESSAGE } from '../limits.ts';
import { type GuestCommand, type GuestSetup, LODASH_MODULE, type News } from '../protocol.ts';
import { createBudget } from './budget.ts';
import { loadQuickJs } from './quickjs.ts';
import { type Modules, wrapModule } from './source.ts';
import { createVm, type Value } from './vm.ts';

interface Options {
  readonly seed: number;
  readonly owner: Owner;
  readonly transcript: Transcript;
  readonly cardRunner: CardRunner;
}

interface Interpreter {
  /** Plays one tick into its notes. Gives the reason, as the end of a sentence, if it cannot play another. */
  play(notes: Notes): string | null;
  /** The script's stack during a call to the host. It costs no CPU, so it cannot change a run. */
  readStack(): string;
}

/** The fuel for any call to the host, which bounds the work that a script can make it do. */
const CALL_COST = 500;

const OUT_OF_MEMORY = `it needs more than the ${MAX_HEAP_BYTES / 2 ** 20} MB of memory that a script may have.`;

/** `Date` starts at the year 2025. A tick takes three seconds, and a unit of CPU a millisecond. */
const EPOCH = Date.UTC(2025, 0);
const TICK_MILLISECONDS = 3000;

/** Starts a QuickJS for one script, with the API in it. */
export async function startInterpreter(
  modules: Modules,
  { seed, owner, transcript, cardRunner }: Options,
): Promise<Interpreter> {
  let notes: Notes | null = null;
  const now = (): number =>
    EPOCH + (notes ? notes.world.tick * TICK_MILLISECONDS + Math.floor(budget.used()) : 0);
  const { quickJs, fuel, heap, isStackFull } = await loadQuickJs(now);
  const budget = createBudget(fuel);
  const names = Object.keys(modules);
  const mirror = createMirror();
  let overran = false;
  let isWindingUp = false;

  const vm = createVm(quickJs, () => {
    if (!notes) return false;
    overran ||= budget.isSpent();
    return budget.isSpent() || (heap.isFull && !isWindingUp);
  });
  const guest = vm.evaluate(GUEST, '<api>');
  // It takes `Error` now, since a script may replace it.
  const tracer = vm.evaluate('{ const E = Error; () => String(new E().stack); }', '<api>');

  function compile(index: number): Value {
    const name = names[index] ?? '<lodash>';
    return vm.evaluate(wrapModule(index === LODASH_MODULE ? LODASH : (modules[name] ?? '')), name);
  }

  function command(name: GuestCommand, ...args: Value[]): void {
    const { value, threw } = vm.call(guest, name, ...args);
    if (!threw) vm.free(value);
    else if (name === 'report') transcript.fail(overran ? OVERRUN_MESSAGE : UNREADABLE_MESSAGE);
    else {
      isWindingUp = true;
      if (budget.isSpent()) budget.extend();
      command('report', value);
    }
  }

  /** For what QuickJS threw in the middle of its work, after which it cannot be trusted with more. */
  function causeOfCrash(error: unknown): string {
    if (heap.isFull) return OUT_OF_MEMORY;
    if (budget.isSpent()) return 'it ran far past its CPU limit. Is there an endless loop?';
    // The browser's own full stack is a RangeError, or in Firefox an InternalError.
    if (isStackFull() || /call stack|recursion/.test(String(error)))
      return 'its code or data is nested too deeply.';
    if (error instanceof WebAssembly.RuntimeError) return `the sandbox failed (${error.message}).`;
    throw error;
  }

  const answers = createAnswers({ owner, mirror, budget, transcript, cardRunner, compile });
  for (const [name, answer] of Object.entries(answers)) {
    const exposed = vm.expose(name, (args) => {
      budget.charge(CALL_COST);
      return notes ? answer(notes, args) : undefined;
    });
    command('bind', exposed, name);
  }
  command('setUp', JSON.stringify({ seed, owner, modules: names } satisfies GuestSetup));

  function readStack(): string {
    if (budget.isSpent()) return '';
    const left = fuel.value;
    const { value, threw } = vm.call(tracer);
    const stack = threw ? '' : vm.text(value);
    vm.free(value);
    // A trace that a script has made endless stays its own cost.
    if (!budget.isSpent()) fuel.value = left;
    return stack;
  }

  function play(fresh: Notes): string | null {
    notes = fresh;
    const { world } = fresh;
    const { available: energy, capacity: energyCapacity } = spawnEnergy(world, owner);
    const changes = mirror.update(world);
    const news: News = { tick: world.tick, ...budget.open(), energy, energyCapacity, ...changes };
    overran = false;
    isWindingUp = false;
    try {
      command('run', JSON.stringify(news));
      for (let jobs = 0; vm.runJob(); jobs++) {
        if (jobs >= MAX_JOBS)
          return `its promises went on for more than ${MAX_JOBS} steps in one tick.`;
      }
      // A promise swallows the interruption, so there was nothing to report.
      if (overran && !isWindingUp) transcript.fail(OVERRUN_MESSAGE);
      budget.extend();
      command('finish');
    } catch (error) {
      return causeOfCrash(error);
    }
    return heap.isFull ? OUT_OF_MEMORY : budget.close(overran);
  }
  return { play, readStack };
}
