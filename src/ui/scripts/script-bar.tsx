import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { plansForLevel } from '../../game/saves/saved-plans.ts';
import { recordingLength } from '../../run/script/recording.ts';
import { msg } from '../../words/message.ts';
import { Button } from '../controls/button.tsx';
import { Meter } from '../controls/meter.tsx';
import { describeNumber } from '../format.ts';
import { Tray } from '../plan/tray.tsx';
import { traySections } from '../plan/tray-items.ts';
import { useSay } from '../say.ts';
import type { View } from '../view.ts';

interface Props extends View {
  readonly haltedAt: number | undefined;
}

/** Under the code: Apply, how far the script has run, and the tray of pieces. */
export function ScriptBar({ state, send, haltedAt }: Props): JSX.Element {
  const say = useSay();
  const { readOnly, level, plan, typed } = state;
  const pieces = useMemo(
    () => traySections(state, say).filter(({ title }) => title === 'Pieces'),
    [say, level, plan.pieces],
  );
  const [showsPieces, setShowsPieces] = useState(false);
  return (
    <>
      <div class="script-bar">
        {!readOnly && (
          <Button
            look={typed ? 'primary' : undefined}
            icon="check"
            onPress={() => send({ type: 'applyCode' })}
          >
            Apply
          </Button>
        )}
        <Progress state={state} send={send} haltedAt={haltedAt} />
        {!readOnly && pieces.length > 0 && (
          <Button
            icon="build"
            label="Pieces"
            pressed={showsPieces}
            onPress={() => setShowsPieces(!showsPieces)}
          />
        )}
        <BackToCards state={state} send={send} />
      </div>
      {showsPieces && <Tray state={state} sections={pieces} />}
    </>
  );
}

function Progress({ state: { playback, level, typed }, send, haltedAt }: Props): JSX.Element {
  const { run, stopped } = playback;
  const ticks = describeNumber(recordingLength(run.recording));
  const isRunning = stopped === null && !run.recording.at(-1)?.isLast;
  const ending =
    haltedAt === undefined ? `Ran ${ticks} ticks` : `Halted at tick ${describeNumber(haltedAt)}`;
  const say = useSay();
  const words = stopped ? say(stopped) : isRunning ? `Running: tick ${ticks}` : ending;
  return (
    <>
      <small class="spacer" data-script={isRunning ? 'running' : 'done'}>
        {typed && !isRunning ? (
          <>
            Changed. <span class="shortcut">Ctrl+Enter applies.</span>
          </>
        ) : (
          words
        )}
        {isRunning && <Meter share={recordingLength(run.recording) / level.tickLimit} />}
      </small>
      {isRunning && (
        <Button
          onPress={() =>
            send({
              type: 'stopScript',
              cause: msg('Stopped at tick {tick, number}.', {
                tick: recordingLength(run.recording),
              }),
            })
          }
        >
          Stop
        </Button>
      )}
    </>
  );
}

function BackToCards({ state, send }: View): JSX.Element | null {
  const { starter, readOnly } = state;
  const cards = plansForLevel(state).findLast(({ plan, draft }) => !plan.script && !draft);
  if (readOnly || (!cards && starter.script)) return null;
  return (
    <Button
      icon="cards"
      label="Back to cards"
      onPress={() =>
        send(
          cards
            ? { type: 'openPlan', id: cards.id }
            : { type: 'addPlan', name: 'My plan', plan: starter },
        )
      }
    />
  );
}
