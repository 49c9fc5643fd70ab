import type { Owner } from '../world/things.ts';
import type { World } from '../world/world.ts';
import { startScript } from './script.ts';
import type { ScriptFlag, Thought } from './thought.ts';

export interface Sandbox {
  /** Runs the script once. Call it for each tick of one run, in order. */
  think(world: World): Thought;
  dispose(): void;
}

interface Options {
  readonly seed: number;
  /** Whose script it is. Mine, unless this says otherwise. */
  readonly owner?: Owner;
}

/**
 * A script, ready for its first tick. `modules` holds source text by name, without `.js`, and the
 * script starts at `main`. Rejects only if QuickJS cannot start: a script's faults are in its thoughts.
 */
export async function createSandbox(
  modules: Readonly<Record<string, string>>,
  { seed, owner = 'me' }: Options,
): Promise<Sandbox> {
  let think: Sandbox['think'] | null = await startScript({ ...modules }, seed, owner);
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
