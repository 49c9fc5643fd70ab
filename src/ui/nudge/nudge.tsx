import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { describeEdits } from '../../game/searches/describe-edits.ts';
import type { Nudging } from '../../game/searches/nudging.ts';
import { describePlace, placesOf } from '../../game/searches/places.ts';
import type { GameState } from '../../game/state.ts';
import { scoreNames } from '../../run/scores/scores.ts';
import { msg } from '../../words/message.ts';
import {
  describeForecast,
  lookAt,
  NONE_FOUND,
  SEARCHING,
  searchFailed,
} from '../../words/search/nudge.ts';
import { Button } from '../controls/button.tsx';
import { Icon } from '../controls/icon.tsx';
import { focusedIn, useFocusOnOpen } from '../dialogs/focus.ts';
import { useSay } from '../say.ts';
import { useStyles } from '../styles/use-styles.ts';
import type { View } from '../view.ts';
import styles from './nudge.css?inline';
import { usePlanMarks } from './plan-marks.ts';
import { ProgressBar } from './progress-bar.tsx';

/** It takes the lesson's place above the map, so that it covers neither the room nor the plan. */
export function NudgeBanner({
  nudging,
  ...view
}: View & { readonly nudging: Nudging }): JSX.Element {
  const say = useSay();
  const { state, send } = view;
  const { report, isRevealed, score } = nudging;
  const box = useFocusOnOpen<HTMLElement>();
  useStyles(box, styles);
  usePlanMarks(box, view, report.status === 'found' ? report.nudge : null);
  // A button keeps its place from step to step, and a key meant for one must not press the next.
  useLayoutEffect(() => {
    const element = box.current;
    if (element?.contains(focusedIn(element))) element.focus({ preventScroll: true });
  }, [report.status, isRevealed]);
  return (
    <section ref={box} class="banner nudge" aria-label={say(msg('Nudge'))} tabIndex={-1}>
      <Icon name="hint" />
      <div class="nudge-words">
        <div role="status">
          <NudgeWords state={state} nudging={nudging} />
        </div>
        {report.status === 'running' && <ProgressBar share={report.share} label={say(SEARCHING)} />}
      </div>
      <div class="nudge-buttons">
        {report.status === 'found' && (
          <Button
            look="primary"
            onPress={() => send({ type: isRevealed ? 'takeNudge' : 'revealNudge' })}
          >
            {say(isRevealed ? msg('Make the edit') : msg('Show the edit'))}
          </Button>
        )}
        {report.status === 'crashed' && (
          <Button onPress={() => send({ type: 'askNudge', score })}>{say(msg('Try again'))}</Button>
        )}
        <Button onPress={() => send({ type: 'closeNudge' })}>
          {say(report.status === 'running' ? msg('Cancel') : msg('Close'))}
        </Button>
      </div>
    </section>
  );
}

function NudgeWords({
  state: { level, plan },
  nudging: { report, isRevealed },
}: {
  readonly state: GameState;
  readonly nudging: Nudging;
}): JSX.Element {
  const say = useSay();
  if (report.status === 'running') return <p>{say(SEARCHING)}</p>;
  if (report.status === 'none') return <p>{say(NONE_FOUND)}</p>;
  if (report.status === 'crashed') return <p>{say(searchFailed(report.cause))}</p>;
  const { edits, before, after } = report.nudge;
  if (!isRevealed) {
    const places = placesOf(edits).flatMap((place) => describePlace(plan, place) ?? []);
    return <b>{say(lookAt(places))}</b>;
  }
  return (
    <>
      <ol class="nudge-edits">
        {describeEdits(plan, edits).map((edit, step) => (
          <li key={step}>{say(edit)}</li>
        ))}
      </ol>
      <p class="nudge-forecast">{say(describeForecast(scoreNames(level), before, after))}</p>
    </>
  );
}
