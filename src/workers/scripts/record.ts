import { setCourse } from '../../run/simulation.ts';
import type { Reel } from '../../run/script/recording.ts';
import { FIRST_MEMORY } from '../../scripts/protocol.ts';
import type { Thought } from '../../scripts/output.ts';
import type { Job } from '../slicer.ts';
import { scriptedAdvance } from './advance.ts';
import { packMemories } from './memories.ts';

/** A reel leaves this often, in ms, or sooner when it holds this many characters of `Memory`. */
const REEL_MS = 60;
const REEL_MEMORY = 2_000_000;

/** The bytes that a tape may spend on what is only there to be looked at. */
const EXTRAS_BYTES = 60_000_000;
const BYTES_PER_VISUAL = 200;
const BYTES_PER_REFUSAL = 100;
const NO_EXTRAS = { visuals: [], refused: [] };

const FULL =
  'The recording is full. The run goes on, but later visuals, failed orders and Memory are not kept.';

/** Runs a script to the end, and hands over what it gives as it goes. */
export async function record(
  { level, plan, trial }: Job,
  send: (reel: Reel) => void,
): Promise<void> {
  const course = setCourse(level, plan, trial);
  const advance = await scriptedAdvance(course);
  let moment = course.first;
  let memory = FIRST_MEMORY;
  let spent = 0;
  if (moment.isOver) send({ from: 0, thoughts: [], memories: null, isLast: true });
  while (!moment.isOver) {
    const from = moment.world.tick;
    const isFull = spent > EXTRAS_BYTES;
    const thoughts: Thought[] = [];
    const memories: string[] = [];
    const until = performance.now() + REEL_MS;
    do {
      moment = advance(moment);
      const { thought } = moment;
      if (!thought) return;
      memory = thought.memory ?? memory;
      memories.push(memory);
      const { visuals, refused } = isFull ? NO_EXTRAS : thought;
      spent += visuals.length * BYTES_PER_VISUAL + refused.length * BYTES_PER_REFUSAL;
      thoughts.push({ ...thought, visuals, refused, memory: null });
    } while (
      !moment.isOver &&
      performance.now() < until &&
      memories.length * memory.length < REEL_MEMORY
    );

    const packed = isFull ? null : packMemories(memories);
    spent += packed?.length ?? 0;
    const last = thoughts.at(-1);
    if (last && !isFull && spent > EXTRAS_BYTES)
      thoughts.splice(-1, 1, { ...last, lines: [...last.lines, FULL] });
    send({ from, thoughts, memories: packed, isLast: moment.isOver });
  }
}
