import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { LogLine } from '../../explain/log.ts';
import { logOf } from '../../history/history.ts';
import { Button } from '../controls/button.tsx';
import { classes, describeNumber } from '../format.ts';
import { download } from '../page/download.ts';
import { useSay } from '../say.ts';
import type { View } from '../view.ts';
import { createSieve, linesUntil, logAsText } from './log-filter.ts';

/** In CSS pixels. Rows are all one height, so that only those in view need to exist. */
const ROW = 40;

/** Drawn beyond each edge of the panel, for a scroll to reveal. */
const SPARE_ROWS = 3;

export function LogPanel({ state, send }: View): JSX.Element {
  const say = useSay();
  const { level, plan, playback } = state;
  const { run, seen } = playback;
  const [filter, setFilter] = useState('');
  const [showsErrors, setShowsErrors] = useState(false);
  const sieve = useMemo(
    () => createSieve(filter, say),
    [filter, say, level, plan, run.trial, seen === 0],
  );
  const { events, errors } = sieve(run, seen);
  const lines = showsErrors ? errors : events;
  const save = (): void =>
    download(`${level.id}-log.txt`, logAsText(logOf(run, 0, seen), say), 'text/plain');
  return (
    <>
      <div class="log-tools">
        <input
          type="search"
          class="text-box"
          aria-label="Filter the log"
          placeholder="Filter"
          value={filter}
          onInput={(event) => setFilter(event.currentTarget.value)}
        />
        <Button look="small" pressed={!showsErrors} onPress={() => setShowsErrors(false)}>
          Events {describeNumber(events.length)}
        </Button>
        <Button
          look={classes('small', errors.length > 0 && 'alarm')}
          pressed={showsErrors}
          onPress={() => setShowsErrors(true)}
        >
          Errors {describeNumber(errors.length)}
        </Button>
        <Button icon="download" label="Download the log" onPress={save} />
      </div>
      {lines.length === 0 && (
        <p class="hint padded">
          {filter
            ? 'Nothing matches the filter.'
            : showsErrors
              ? 'No errors so far.'
              : 'Nothing has happened yet.'}
        </p>
      )}
      <Lines state={state} send={send} lines={lines} />
    </>
  );
}

function Lines({ state, send, lines }: View & { readonly lines: readonly LogLine[] }): JSX.Element {
  const say = useSay();
  const list = useRef<HTMLDivElement>(null);
  const [top, setTop] = useState(0);
  const [height, setHeight] = useState(0);
  useLayoutEffect(() => {
    const watcher = new ResizeObserver(([box]) => setHeight(box?.contentRect.height ?? 0));
    if (list.current) watcher.observe(list.current);
    return () => watcher.disconnect();
  }, []);
  const past = linesUntil(lines, state.playback.moment.world.tick);
  const newestShown = useRef(0);
  useLayoutEffect(() => {
    const box = list.current;
    if (!box) return;
    // The log follows the run only for a reader who has not scrolled away from its newest line.
    const wasFollowing = newestShown.current * ROW <= box.scrollTop + box.clientHeight + ROW;
    newestShown.current = past;
    if (wasFollowing) box.scrollTop = Math.max(box.scrollTop, past * ROW - box.clientHeight);
    setTop(box.scrollTop);
  }, [past, lines]);
  const first = Math.max(0, Math.min(Math.floor(top / ROW), lines.length) - SPARE_ROWS);
  // A line that leaves the view hands its element on to one that comes into it.
  const rows = Math.ceil(height / ROW) + 2 * SPARE_ROWS;
  return (
    <div
      ref={list}
      class="scroll"
      data-scroll
      onScroll={(event) => setTop(event.currentTarget.scrollTop)}
    >
      <ol class="log" aria-label="Log" style={{ height: `${lines.length * ROW}px` }}>
        {lines.slice(first, first + rows).map(({ tick, kind, text }, offset) => (
          <li
            key={(first + offset) % rows}
            style={{ top: `${(first + offset) * ROW}px`, height: `${ROW}px` }}
          >
            <button
              type="button"
              class={classes('log-line', kind, first + offset >= past && 'ahead')}
              title={say(text)}
              onClick={({ currentTarget }) => {
                send({ type: 'seek', tick });
                if (isCutShort(currentTarget.lastElementChild))
                  send({ type: 'notify', tone: 'info', text });
              }}
            >
              <b>{describeNumber(tick)}</b> <span>{say(text)}</span>
            </button>
          </li>
        ))}
      </ol>
    </div>
  );
}

/** A line that does not fit its row is told in full when it is pressed. */
function isCutShort(words: Element | null): boolean {
  return !!words && words.scrollHeight > words.clientHeight + ROW / 4;
}
