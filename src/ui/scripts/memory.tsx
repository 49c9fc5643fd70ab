import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Playback } from '../../game/playback/playback.ts';
import { isRecord } from '../../levels/format/tidy.ts';
import { batchAt } from '../../run/script/recording.ts';
import { FIRST_MEMORY } from '../../scripts/protocol.ts';
import { unpackMemories } from '../../workers/scripts/memories.ts';
import { describeNumber } from '../format.ts';

/** More than anyone reads, and few enough to draw on every tick. */
const MOST_ENTRIES = 200;

function parsed(json: string | undefined): unknown {
  try {
    return json === undefined ? undefined : JSON.parse(json);
  } catch {
    // `RawMemory` may hold any text.
    return json;
  }
}

/** `Memory` as the script finds it at the tick on show; undefined where it was not kept. */
export function useMemory({ run, moment }: Playback): unknown {
  const written = moment.world.tick - 1;
  const batch = batchAt(run.recording, written);
  const memories = useMemo(() => batch?.memories && unpackMemories(batch.memories), [batch]);
  const json = written < 0 ? FIRST_MEMORY : memories?.[written - (batch?.from ?? 0)];
  return useMemo(() => parsed(json), [json]);
}

interface TreeProps {
  readonly name: string;
  readonly value: unknown;
  /** How many levels start open. */
  readonly depth: number;
}

export function Tree({ name, value, depth }: TreeProps): JSX.Element {
  const [isOpen, setOpen] = useState(depth > 0);
  if (!isRecord(value) && !Array.isArray(value)) {
    return (
      <p class="leaf">
        {name}: <b>{JSON.stringify(value)?.slice(0, 500) ?? 'not recorded'}</b>
      </p>
    );
  }
  const entries = Object.entries(value);
  return (
    <details class="branch" open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        {name} <small>{Array.isArray(value) ? `[${entries.length}]` : `{${entries.length}}`}</small>
      </summary>
      {isOpen &&
        entries
          .slice(0, MOST_ENTRIES)
          .map(([key, each]) => <Tree key={key} name={key} value={each} depth={depth - 1} />)}
      {isOpen && entries.length > MOST_ENTRIES && (
        <p class="leaf">and {describeNumber(entries.length - MOST_ENTRIES)} more</p>
      )}
    </details>
  );
}
