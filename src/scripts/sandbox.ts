import type { World } from '../world/state/world.ts';
import { createCardRunner } from './cards/card-runner.ts';
import type { Side } from './cards/open-tick.ts';
import type { Notes } from './host/host.ts';
import { createIntentQueue } from './host/intent-queue.ts';
import { createMistakeFinder } from './host/mistakes.ts';
import { createTranscript } from './host/transcript.ts';
import { MAX_VISUALS_SIZE } from './limits.ts';
import type { ScriptFlag, ScriptOutput } from './output.ts';
import { startInterpreter } from './vm/interpreter.ts';
import type { Modules } from './vm/source.ts';

interface Sandbox {
  /** Runs the script once. Call it for each tick of one run, in order. */
  think(world: World): ScriptOutput;
}

/** The script is mine, unless `owner` says otherwise. The rest of `Side` is for `require('hiveloop')`. */
interface Options extends Partial<Side> {
  readonly seed: number;
}

const SILENCE = {
  intents: [],
  refused: [],
  lines: [],
  errors: [],
  says: [],
  visuals: [],
  memory: null,
};

const TOO_MANY_VISUALS = `Some visuals are left out: a tick can draw ${MAX_VISUALS_SIZE / 2 ** 10} kB.`;
const NO_LOOP =
  'main exports no loop, and did nothing. Write module.exports.loop = function () { … }.';

/**
 * A script, ready for its first tick. It starts at the module `main`. Rejects only if QuickJS cannot
 * start: a script's faults are in its outputs.
 */
export async function createSandbox(
  modules: Modules,
  { seed, owner = 'me', depot = null, foeBuilt = [] }: Options,
): Promise<Sandbox> {
  let flags: readonly ScriptFlag[] = [];
  let halted = false;
  const transcript = createTranscript(modules);
  const cardRunner = createCardRunner({ owner, depot, foeBuilt }, () => flags);
  const { play, readStack } = await startInterpreter(modules, {
    seed,
    owner,
    transcript,
    cardRunner,
  });
  const mistakeFinder = createMistakeFinder(modules, readStack);

  function think(world: World): ScriptOutput {
    if (halted) return { ...SILENCE, flags, halted };
    const intentQueue = createIntentQueue(world, owner, mistakeFinder.note);
    const notes: Notes = { world, intentQueue, says: new Map(), drawing: { visuals: [], size: 0 } };
    const cause = play(notes);
    halted = cause !== null;
    if (halted) transcript.fail(`The script was halted: ${cause}`);
    if (notes.drawing.size > MAX_VISUALS_SIZE) transcript.note(TOO_MANY_VISUALS);
    flags = notes.flags ?? flags;
    const byHand = intentQueue.intents();
    const refused = intentQueue.refused();
    const mistakes = mistakeFinder.close(world.tick, refused);
    const output = {
      intents: [...byHand, ...cardRunner.close(world, byHand)],
      refused,
      ...(mistakes.length > 0 && { mistakes }),
      ...transcript.take(),
      says: Array.from(notes.says, ([creep, text]) => ({ creep, text })),
      visuals: notes.drawing.visuals,
      flags,
      memory: notes.memory ?? null,
      halted,
    };
    return notes.lacksLoop && isLoopForgotten(modules.main ?? '', output)
      ? { ...output, errors: [{ message: NO_LOOP, module: null, line: null }] }
      : output;
  }
  return { think };
}

/** A `main` needs no loop. But one that speaks of it, or of exports, and does nothing was meant to have one. */
function isLoopForgotten(
  main: string,
  { intents, refused, lines, errors, says, visuals }: ScriptOutput,
): boolean {
  const isSilent = [intents, refused, lines, errors, says, visuals].every(
    (list) => list.length === 0,
  );
  return isSilent && /\b(loop|exports)\b/i.test(main);
}
