import type { World } from '../world/world.ts';
import type { Side } from './hive/table.ts';
import { startScript } from './script.ts';
import type { ScriptFlag, Thought } from './thought.ts';

export interface Sandbox {
  /** Runs the script once. Call it for each tick of one run, in order. */
  think(world: World): Thought;
  dispose(): void;
}

/** The script is mine, unless `owner` says otherwise. The rest of `Side` is for `require('hiveloop')`. */
interface Options extends Partial<Side> {
  readonly seed: number;
}

/**
 * A script, ready for its first tick. `modules` holds source text by name, without `.js`, and the
 * script starts at `main`. Rejects only if QuickJS cannot start: a script's faults are in its thoughts.
 */
export async function createSandbox(
  modules: Readonly<Record<string, string>>,
  { seed, owner = 'me', depot = null, foeBuilt = [] }: Options,
): Promise<Sandbox> {
  const side = { owner, depot, foeBuilt };
  let think: Sandbox['think'] | null = await startScript({ ...modules }, seed, side);
  let flags: readonly ScriptFlag[] = [];
  return {
    think(world): Thought {
      const nothing = { intents: [], lines: [], errors: [], says: [], visuals: [], memory: null };
      if (!think) return { ...nothing, flags, halted: true };
      const thought = think(world);
      flags = thought.flags;
      if (thought.halted) think = null;
      return thought;
    },
    dispose(): void {
      think = null;
    },
  };
}
