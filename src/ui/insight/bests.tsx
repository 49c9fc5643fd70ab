import type { JSX } from 'preact';
import { SCORE_NAMES } from '../../game/saves/saved.ts';
import { RULES_VERSION } from '../../run/scores/scores.ts';
import { Button } from '../controls/button.tsx';
import { Icon } from '../controls/icon.tsx';
import { describeNumber } from '../format.ts';
import { parWords, SCORE_WORDS } from '../scores.ts';
import type { View } from '../view.ts';

export function Bests({ state, send }: View): JSX.Element | null {
  const progress = state.saved.progress.find((each) => each.level === state.levelKey);
  if (!progress) return null;
  return (
    <>
      <h3 class="heading">Your bests</h3>
      <ul class="bests">
        {SCORE_NAMES.map((name) => {
          const best = progress.bests[name];
          if (!best) return null;
          const { score, plan, rules, revision } = best;
          const { title } = SCORE_WORDS[name];
          const isOld = rules !== RULES_VERSION || revision !== state.level.revision;
          const hasStar = progress.stars.includes(name);
          return (
            <li key={name}>
              <span
                class={hasStar ? 'star earned' : 'star'}
                role="img"
                aria-label={hasStar ? 'Star earned' : 'No star yet'}
              >
                <Icon name="star" filled={hasStar} />
              </span>
              <span>
                {title} <b>{describeNumber(score)}</b>{' '}
                <small>{isOld ? 'under earlier rules' : parWords(state.level, name)}</small>
              </span>
              <Button
                label={`Open the plan with the best ${name}`}
                disabled={state.readOnly}
                onPress={() => send({ type: 'addPlan', name: `Best ${name}`, plan })}
              >
                Open the plan
              </Button>
            </li>
          );
        })}
      </ul>
    </>
  );
}
