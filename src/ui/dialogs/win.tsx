import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Trials } from '../../game/playback/trials.ts';
import { scoresFor, starsFor, starsOnOffer } from '../../game/saves/progress.ts';
import { CAMPAIGN_IDS } from '../../levels/chapters.ts';
import type { Scores } from '../../run/level.ts';
import { Button } from '../button.tsx';
import { classes, describeNumber } from '../format.ts';
import { Icon } from '../icon.tsx';
import { TrialList } from '../insight/trials.tsx';
import { NOT_LOADED } from '../on-demand.tsx';
import { parWords, SCORE_WORDS } from '../scores.ts';
import type { HostedView, View } from '../view.ts';
import { useFocusOnOpen } from './focus.ts';

async function visit(id: string, send: View['send']): Promise<void> {
  try {
    const { builtInDestination } = await import('../../game/built-in.ts');
    send({ type: 'visit', destination: builtInDestination(id) });
  } catch {
    send({ type: 'notify', tone: 'error', text: NOT_LOADED });
  }
}

function praise(stars: number, onOffer: number): string {
  if (stars > 0 && stars === onOffer) return 'A perfect loop';
  return stars >= 2 ? 'Well built' : 'Level passed';
}

/** The win screen. It leaves the timeline and the panels in reach. */
export function Win({
  state,
  send,
  host,
  trials,
}: HostedView & { readonly trials: Trials }): JSX.Element {
  const box = useFocusOnOpen<HTMLDivElement>();
  const { passed, attempts, problem } = trials;
  const isRunning = attempts.some(({ report }) => report.status === 'running');
  const place = host.isSite ? CAMPAIGN_IDS.indexOf(state.levelKey) : -1;
  const next = place < 0 ? undefined : CAMPAIGN_IDS[place + 1];
  const goOn = (): void => {
    if (next) void visit(next, send);
    else send({ type: 'openDialog', dialog: 'levels' });
  };
  // While the trials run, so that the next level opens at once.
  useEffect(() => {
    if (next) import('../../game/built-in.ts').catch(() => {});
  }, [next]);
  const title = passed
    ? praise(starsFor(state.level, state.plan, passed).length, starsOnOffer(state.level).length)
    : isRunning
      ? 'Goal reached'
      : 'Nearly there';
  return (
    <div ref={box} class="win" role="dialog" aria-label="Result" tabIndex={-1}>
      <h2>{title}</h2>
      {passed ? (
        <Stars state={state} scores={passed} />
      ) : (
        <p class="hint">
          {problem ??
            (isRunning
              ? 'Trying the plan from three starts…'
              : 'To pass, the plan has to win all three trials.')}
        </p>
      )}
      {passed ? (
        <p class="all-won">
          <Icon name="check" /> All three trials won; the worst one counts. Stars add up over your
          plans.
        </p>
      ) : (
        <TrialList state={state} send={send} />
      )}
      <div class="row">
        {passed && place >= 0 && (
          <Button look="primary" icon="next" onPress={goOn}>
            {next ? 'Next level' : 'All levels'}
          </Button>
        )}
        <Button onPress={() => send({ type: 'showWin', shown: false })}>
          {state.readOnly ? 'Close' : 'Keep improving'}
        </Button>
      </div>
    </div>
  );
}

function Stars({ state, scores }: Pick<View, 'state'> & { readonly scores: Scores }): JSX.Element {
  const { level, saved, levelKey } = state;
  const stars = starsFor(level, state.plan, scores);
  const progress = saved.progress.find((each) => each.level === levelKey);
  return (
    <ul class="stars">
      {scoresFor(level, state.plan).map((name) => {
        const isEarned = stars.includes(name);
        const best = progress?.bests[name]?.score ?? scores[name];
        return (
          <li key={name} title={SCORE_WORDS[name].help}>
            {level.par[name] !== undefined && (
              <span
                class={classes('star', isEarned && 'earned')}
                role="img"
                aria-label={isEarned ? 'Star earned' : 'No star'}
              >
                <Icon name="star" filled={isEarned} />
              </span>
            )}
            <b>{describeNumber(scores[name])}</b>
            <span>{SCORE_WORDS[name].title}</span>
            <small>{parWords(level, name)}</small>
            {name === 'cost' && scores.cost > 0 && <small>creeps and building</small>}
            {best < scores[name] && <small>your best {describeNumber(best)}</small>}
          </li>
        );
      })}
    </ul>
  );
}
