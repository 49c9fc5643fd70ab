import type { RecordedBatch } from '../../run/script/recording.ts';
import { createSimulation } from '../../run/simulation.ts';
import type { ScriptOutput } from '../../scripts/output.ts';
import { FIRST_MEMORY } from '../../scripts/protocol.ts';
import type { SlicedWork } from '../slicer.ts';
import { scriptedAdvance } from './advance.ts';
import { packMemories } from './memories.ts';

/** A batch leaves this often, in ms, or sooner when it holds this many characters of `Memory`. */
const BATCH_MS = 60;
const BATCH_MEMORY = 2_000_000;

/** The bytes that a recording may spend on what is only there to be looked at. */
const EXTRAS_BYTES = 60_000_000;
const BYTES_PER_VISUAL = 200;
const BYTES_PER_REFUSAL = 100;
const NO_EXTRAS = { visuals: [], refused: [] };

const FULL =
  'The recording is full. The run goes on, but later visuals, failed orders and Memory are not kept.';

/** Runs a script to the end, and hands over what it gives as it goes. */
export async function record(
  { level, plan, trial }: SlicedWork,
  send: (batch: RecordedBatch) => void,
): Promise<void> {
  const simulation = createSimulation(level, plan, trial);
  const advance = await scriptedAdvance(simulation);
  let moment = simulation.first;
  let memory = FIRST_MEMORY;
  let spent = 0;
  if (moment.isOver) send({ from: 0, outputs: [], memories: null, isLast: true });
  while (!moment.isOver) {
    const from = moment.world.tick;
    const isFull = spent > EXTRAS_BYTES;
    const outputs: ScriptOutput[] = [];
    const memories: string[] = [];
    const until = performance.now() + BATCH_MS;
    do {
      moment = advance(moment);
      const { output } = moment;
      if (!output) return;
      memory = output.memory ?? memory;
      memories.push(memory);
      const { visuals, refused } = isFull ? NO_EXTRAS : output;
      spent += visuals.length * BYTES_PER_VISUAL + refused.length * BYTES_PER_REFUSAL;
      outputs.push({ ...output, visuals, refused, memory: null });
    } while (
      !moment.isOver &&
      performance.now() < until &&
      memories.length * memory.length < BATCH_MEMORY
    );

    const packed = isFull ? null : packMemories(memories);
    spent += packed?.length ?? 0;
    const last = outputs.at(-1);
    if (last && !isFull && spent > EXTRAS_BYTES)
      outputs.splice(-1, 1, { ...last, lines: [...last.lines, FULL] });
    send({ from, outputs, memories: packed, isLast: moment.isOver });
  }
}
