import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { PROOF_TRIES, playsAlike, proofRefusal } from '../../game/searches/findings.ts';
import { msg } from '../../words/message.ts';
import { searchFailed } from '../../words/search/nudge.ts';
import * as words from '../../words/search/proof.ts';
import { Button } from '../controls/button.tsx';
import { ProgressBar } from '../nudge/progress-bar.tsx';
import { useSay } from '../say.ts';
import { useStyles } from '../styles/use-styles.ts';
import type { View } from '../view.ts';
import styles from './find-plan.css?inline';
import { Finding, ProofFindings } from './findings.tsx';

/** The author's search of a draft. */
export function FindPlan({ state, send }: View): JSX.Element {
  const say = useSay();
  const { level } = state;
  const box = useRef<HTMLElement>(null);
  useStyles(box, styles);
  const refusal = useMemo(() => proofRefusal(level), [level]);
  const searched = state.proving?.level;
  const isStale = useMemo(() => !!searched && !playsAlike(searched, level), [searched, level]);
  const proving = isStale ? null : state.proving;
  const { isRunning = false, proof, cause } = proving ?? {};
  const progress = proof ? words.triedSoFar(proof.tries, PROOF_TRIES) : words.TRYING_SHORTCUTS;
  const idle = isStale ? words.LEVEL_HAS_CHANGED : words.PROOF_PURPOSE;
  const isUnproved = proving && !isRunning && !cause && !proof?.front.length;
  return (
    <section ref={box} class="form-card find-plan" aria-label={say(msg('Find a plan'))}>
      <div class="find-plan-head">
        <Button
          icon={isRunning ? 'close' : 'target'}
          disabled={refusal !== null}
          onPress={() => send({ type: isRunning ? 'stopProof' : 'startProof' })}
        >
          {say(isRunning ? msg('Stop') : msg('Find a plan'))}
        </Button>
        <div>
          <small>{say(refusal ?? (isRunning || proof ? progress : idle))}</small>
          {isRunning && (
            <ProgressBar
              share={(proof?.tries ?? 0) / PROOF_TRIES}
              label={say(msg('Find a plan'))}
            />
          )}
        </div>
      </div>
      {/* Figures change many times a second, so a screen reader hears them once they are final. */}
      <ul class="problems" aria-live="polite" aria-atomic="true" aria-busy={isRunning}>
        {cause && <Finding icon="warning" look="is-fault" text={searchFailed(cause)} />}
        {isUnproved && <Finding icon="info" text={words.NO_PLAN_FOUND} />}
        {isRunning && proof?.front.length === 0 && (
          <Finding icon="info" text={words.noPlanYet(proof.share)} />
        )}
        {proving && level.offer.cards.length === 0 && (
          <Finding icon="info" text={words.ONLY_STARTER_CARDS} />
        )}
        {proof && <ProofFindings state={state} send={send} proof={proof} />}
      </ul>
    </section>
  );
}
