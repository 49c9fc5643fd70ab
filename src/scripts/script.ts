import { GUEST, LODASH } from 'virtual:sandbox-parts';
import { spawnEnergy } from '../world/lookup.ts';
import type { World } from '../world/world.ts';
import { createBudget } from './budget.ts';
import { createDocket } from './docket.ts';
import { createDealer } from './hive/dealer.ts';
import type { Side } from './hive/table.ts';
import { createAnswers, type Notes } from './host.ts';
import {
  MAX_HEAP_BYTES,
  MAX_JOBS,
  MAX_VISUALS_SIZE,
  OVERRUN_MESSAGE,
  UNREADABLE_MESSAGE,
} from './limits.ts';
import { createMachine, type Value } from './machine.ts';
import { createMirror } from './mirror.ts';
import { type Command, LODASH_MODULE, type News, type Setup } from './protocol.ts';
import { loadQuickJs } from './quickjs.ts';
import type { ScriptFlag, Thought } from './thought.ts';
import { createTranscript } from './transcript.ts';

/** The fuel for any call to the host, which bounds the work that a script can make it do. */
const CALL_COST = 500;

const OUT_OF_MEMORY = `it needs more than the ${MAX_HEAP_BYTES / 2 ** 20} MB of memory that a script may have`;

/** `Date` starts at the year 2025. A tick takes three seconds, and a unit of CPU a millisecond. */
const EPOCH = Date.UTC(2025, 0);
const TICK_MILLISECONDS = 3000;

/** Starts a QuickJS for one script, and gives the function that plays a tick in it. */
export async function startScript(
  modules: Readonly<Record<string, string>>,
  seed: number,
  side: Side,
): Promise<(world: World) => Thought> {
  const { owner } = side;
  let notes: Notes | null = null;
  const now = (): number =>
    EPOCH + (notes ? notes.world.tick * TICK_MILLISECONDS + Math.floor(budget.used()) : 0);
  const { quickJs, fuel, heap } = await loadQuickJs(now);
  const budget = createBudget(fuel);
  const names = Object.keys(modules);
  const mirror = createMirror();
  const transcript = createTranscript(modules);
  let flags: readonly ScriptFlag[] = [];
  let memory: string | null = null;
  let overran = false;
  let isWindingUp = false;

  const machine = createMachine(quickJs, () => {
    if (!notes) return false;
    overran ||= budget.isSpent();
    return budget.isSpent() || (heap.isFull && !isWindingUp);
  });
  const guest = machine.evaluate(GUEST, '<api>');

  function compile(index: number): Value {
    const name = names[index] ?? '<lodash>';
    const source = index === LODASH_MODULE ? LODASH : (modules[name] ?? '').replace(/^#!/, '//');
    // All on the first line, so that line numbers hold. A module may declare its own `require`.
    // A bracket in place of the `0,` would make QuickJS read the whole module twice.
    return machine.evaluate(
      `0,function(require){return function(module,exports){${source}\n}}`,
      name,
    );
  }

  function command(name: Command, ...args: Value[]): void {
    const { value, threw } = machine.call(guest, name, ...args);
    if (!threw) machine.free(value);
    else if (name === 'report') transcript.fail(overran ? OVERRUN_MESSAGE : UNREADABLE_MESSAGE, '');
    else {
      isWindingUp = true;
      if (budget.isSpent()) budget.extend();
      command('report', value);
    }
  }

  const dealer = createDealer(side, () => flags);
  const answers = createAnswers({ owner, mirror, budget, transcript, dealer, compile });
  for (const [name, answer] of Object.entries(answers)) {
    const exposed = machine.expose(name, (args) => {
      budget.charge(CALL_COST);
      return notes ? answer(notes, args) : undefined;
    });
    command('bind', exposed, name);
  }
  command('setUp', JSON.stringify({ seed, owner, modules: names } satisfies Setup));

  /** Gives the reason if the script cannot go on. */
  function play(world: World): string | null {
    const { available: energy, capacity: energyCapacity } = spawnEnergy(world, owner);
    const changes = mirror.update(world);
    const news: News = { tick: world.tick, ...budget.open(), energy, energyCapacity, ...changes };
    overran = false;
    isWindingUp = false;
    try {
      command('run', JSON.stringify(news));
      for (let jobs = 0; machine.runJob(); jobs++) {
        if (jobs >= MAX_JOBS)
          return `its promises went on for more than ${MAX_JOBS} steps in one tick`;
      }
      // A promise swallows the interruption, so there was nothing to report.
      if (overran && !isWindingUp) transcript.fail(OVERRUN_MESSAGE, '');
      budget.extend();
      command('finish');
    } catch (error) {
      // QuickJS was stopped in the middle of its work, and cannot be trusted with any more.
      if (heap.isFull) return OUT_OF_MEMORY;
      if (budget.isSpent()) return 'it ran far past its CPU limit. Is there an endless loop?';
      if (error instanceof WebAssembly.RuntimeError) return `the sandbox failed (${error.message})`;
      // A full stack is a RangeError, or in Firefox an InternalError.
      if (/call stack|recursion/.test(String(error)))
        return 'its code or data is nested too deeply';
      throw error;
    }
    return heap.isFull ? OUT_OF_MEMORY : budget.close(overran);
  }

  return (world) => {
    const drawing = { visuals: [], size: 0 };
    notes = { world, docket: createDocket(world, owner), says: new Map(), drawing };
    const reason = play(world);
    if (reason)
      transcript.fail(`The script was halted: ${reason}${reason.endsWith('?') ? '' : '.'}`, '');
    if (notes.drawing.size > MAX_VISUALS_SIZE)
      transcript.note(
        `Some visuals are left out: a tick can draw ${MAX_VISUALS_SIZE / 2 ** 10} kB.`,
      );
    const saved = notes.memory === memory ? null : (notes.memory ?? null);
    memory = saved ?? memory;
    flags = notes.flags ?? flags;
    const byHand = notes.docket.intents();
    return {
      intents: [...byHand, ...dealer.close(world, byHand)],
      ...transcript.take(),
      says: Array.from(notes.says, ([creep, text]) => ({ creep, text })),
      visuals: notes.drawing.visuals,
      flags,
      memory: saved,
      halted: reason !== null,
    };
  };
}
