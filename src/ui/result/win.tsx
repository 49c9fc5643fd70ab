import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { hasLostTrial, type Trials } from '../../game/playback/trials.ts';
import { completesStars, type ScoreStanding, standingsOf } from '../../game/results/standings.ts';
import { starsOnOffer } from '../../game/saves/progress.ts';
import type { GameState } from '../../game/state.ts';
import { CAMPAIGN_IDS } from '../../levels/chapters.ts';
import { knownFront } from '../../levels/records.ts';
import { type Message, msg, sentences } from '../../words/message.ts';
import { announceRecord, recordBeaten } from '../../words/search/records.ts';
import { Button } from '../controls/button.tsx';
import { Icon } from '../controls/icon.tsx';
import { useFocusOnOpen } from '../dialogs/focus.ts';
import { classes } from '../format.ts';
import type { Layout } from '../frame/layout.ts';
import { TrialList } from '../insight/trials.tsx';
import { AskNudge } from '../nudge/ask.tsx';
import { useSay } from '../say.ts';
import { useStyles } from '../styles/use-styles.ts';
import type { HostedView } from '../view.ts';
import { Comparison } from './comparison.tsx';
import { Fireworks } from './fireworks.tsx';
import { NextLevel } from './next-level.tsx';
import styles from './result.css?inline';
import { Stars } from './stars.tsx';

function praise(state: GameState, standings: readonly ScoreStanding[]): Message {
  const count = standings.filter(({ feat }) => feat === 'set').length;
  if (count > 0)
    return msg('{count, plural, one {A new record!} other {# new records!}}', { count });
  if (completesStars(state, standings)) return msg('Every star is yours');
  const stars = standings.filter(({ star }) => star === 'earned').length;
  if (stars > 0 && stars === starsOnOffer(state.level).length) return msg('A perfect loop');
  return stars >= 2 ? msg('Well built') : msg('Level passed');
}

/** What the pass has done to the records; null if it sets none. */
function recordNews({ level }: GameState, standings: readonly ScoreStanding[]): Message | null {
  const news = standings.flatMap(({ name, score, record, feat }) =>
    feat === 'set' && record !== null
      ? [recordBeaten(name, score, record, !!level.starter.script)]
      : [],
  );
  return news.length > 0 ? sentences(...news) : null;
}

interface WinProps extends HostedView {
  readonly trials: Trials;
  readonly layout: Layout;
}

/** The win screen. It leaves the timeline and the panels in reach. */
export function Win({ host, trials, layout, ...view }: WinProps): JSX.Element {
  const say = useSay();
  const { state, send } = view;
  const box = useFocusOnOpen<HTMLDivElement>();
  useStyles(box, styles);
  const { passed, attempts, problem } = trials;
  const front = knownFront(state.levelKey);
  const standings = useMemo(
    () => (passed ? standingsOf(state, passed, front) : []),
    [passed, state.readOnly],
  );
  const news = recordNews(state, standings);
  useEffect(() => {
    if (news) send({ type: 'noteRecord', says: announceRecord(news) });
  }, [standings]);

  const isRunning = attempts.some(({ report }) => report.status === 'running');
  const isComplete = completesStars(state, standings);
  // The first win is kept simple, and a low frame has no room for more.
  const showsChart = state.levelKey !== CAMPAIGN_IDS[0] && layout !== 'short';
  const unpassed = isRunning ? msg('Goal reached') : msg('Nearly there');
  const toPass = isRunning
    ? msg('Trying the plan from three starts…')
    : msg('To pass, the plan has to win all three trials.');
  return (
    <>
      <div
        ref={box}
        class={classes(
          'win',
          showsChart && 'with-chart',
          news && 'sets-record',
          isComplete && 'completes',
        )}
        role="dialog"
        aria-label={say(msg('Result'))}
        tabIndex={-1}
      >
        <h2>{say(passed ? praise(state, standings) : unpassed)}</h2>
        {news && <p class="record-news">{say(news)}</p>}
        {passed ? (
          <>
            <Stars {...view} standings={standings} />
            <p class="all-won">
              <Icon name="check" />
              {say(
                isComplete
                  ? msg('This plan brings the last star. You earned them over several plans.')
                  : msg(
                      'All three trials won; the worst one counts. Stars add up over your plans.',
                    ),
              )}
            </p>
            <Comparison state={state} scores={passed} front={front} startsOpen={showsChart} />
          </>
        ) : (
          <>
            <p class="hint">{say(problem ?? toPass)}</p>
            <TrialList {...view} />
          </>
        )}
        <div class="row">
          <NextLevel {...view} host={host} />
          {hasLostTrial(state) && <AskNudge {...view} />}
          <Button onPress={() => send({ type: 'showWin', shown: false })}>
            {say(state.readOnly ? msg('Close') : msg('Keep improving'))}
          </Button>
        </div>
      </div>
      {news && <Fireworks />}
    </>
  );
}
