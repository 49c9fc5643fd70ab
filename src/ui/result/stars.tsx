import type { JSX } from 'preact';
import type { ScoreStanding } from '../../game/results/standings.ts';
import { type Message, msg } from '../../words/message.ts';
import { SCORE_LABELS } from '../../words/search/scores.ts';
import { Icon } from '../controls/icon.tsx';
import { classes, describeNumber } from '../format.ts';
import { AskNudge } from '../nudge/ask.tsx';
import { useSay } from '../say.ts';
import { parWords, SCORE_WORDS } from '../scores.ts';
import type { View } from '../view.ts';

const STAR_LABELS: Readonly<Record<NonNullable<ScoreStanding['star']>, Message>> = {
  earned: msg('Star earned'),
  earlier: msg('Star earned with an earlier plan'),
  missed: msg('No star'),
};

function describeRecord(record: number, feat: ScoreStanding['feat']): Message {
  if (feat === 'matched') return msg('record matched');
  return feat
    ? msg('record was {record, number}', { record })
    : msg('record {record, number}', { record });
}

/** A star beside a score that misses its par needs a word. */
function describeEarlier({ star, best }: ScoreStanding): Message | null {
  if (star !== 'earlier') return best === null ? null : msg('your best {best, number}', { best });
  return best === null ? msg('earned earlier') : msg('earned with {best, number}', { best });
}

/** Each score with its star, its par and its record. */
export function Stars({
  standings,
  ...view
}: View & { readonly standings: readonly ScoreStanding[] }): JSX.Element {
  return (
    <ul class="stars">
      {standings.map((standing) => (
        <Score key={standing.name} {...view} standing={standing} />
      ))}
    </ul>
  );
}

function Score({ standing, ...view }: View & { readonly standing: ScoreStanding }): JSX.Element {
  const say = useSay();
  const { name, score, star, record, feat } = standing;
  const earlier = describeEarlier(standing);
  return (
    <li class={feat ?? undefined} title={SCORE_WORDS[name].help}>
      {star && (
        <span
          class={classes('star', star !== 'missed' && 'earned', star === 'earlier' && star)}
          role="img"
          aria-label={say(STAR_LABELS[star])}
        >
          <Icon name="star" filled={star !== 'missed'} />
        </span>
      )}
      <b>{describeNumber(score)}</b>
      <span>{say(SCORE_LABELS[name])}</span>
      {name === 'cost' && score > 0 && <small>{say(msg('creeps and building'))}</small>}
      <small>{parWords(view.state.level, name)}</small>
      {record !== null && <small class="record">{say(describeRecord(record, feat))}</small>}
      {earlier && <small>{say(earlier)}</small>}
      {(star === 'missed' || star === 'earlier') && (
        <AskNudge
          {...view}
          score={name}
          label={say(msg('Nudge: {score}', { score: SCORE_LABELS[name] }))}
        />
      )}
    </li>
  );
}
