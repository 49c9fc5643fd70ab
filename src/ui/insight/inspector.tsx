import type { JSX } from 'preact';
import { topicOfThing } from '../../game/guide/topics.ts';
import { follows } from '../../game/view/ranges.ts';
import { designFollowedBy } from '../../game/view/selection.ts';
import { designIndexFor } from '../../render/palette.ts';
import { factsOf } from '../../words/facts.ts';
import { nameOf } from '../../words/labels.ts';
import type { Thing } from '../../world/state/things.ts';
import { sameTile } from '../../world/state/tile.ts';
import { Button } from '../controls/button.tsx';
import { Icon } from '../controls/icon.tsx';
import { Meter } from '../controls/meter.tsx';
import { CreepPortrait, PiecePortrait } from '../controls/portrait.tsx';
import { FoeBody } from '../foes/foe-body.tsx';
import { RangeLegend } from '../foes/range-legend.tsx';
import { describeNumber } from '../format.ts';
import { GuideButton } from '../guide/guide-button.tsx';
import { source } from '../hand/marks.ts';
import { useSay } from '../say.ts';
import type { View } from '../view.ts';
import { gaugesOf } from './gauges.ts';
import { Reasons } from './reasons.tsx';

interface InspectorProps extends View {
  readonly thing: Thing;
}

export function Inspector({ state, send, thing }: InspectorProps): JSX.Element {
  const say = useSay();
  const { plan, playback } = state;
  const isFoes = 'owner' in thing && thing.owner === 'foe';
  const design = designFollowedBy(state, thing);
  const type = thing.type === 'constructionSite' ? thing.structureType : thing.type;
  const piece = plan.pieces.findIndex((each) => each.type === type && sameTile(each, thing));
  const foe = isFoes && state.level.foes?.find((each) => follows(thing, each));
  const topic = topicOfThing(thing);
  const editDesign = (): void => {
    send({ type: 'openDesign', design });
    send({ type: 'openTab', tab: 'plan' });
  };
  return (
    <section class="inspector" aria-label="Selection">
      <div class="inspector-head">
        {thing.type === 'creep' ? (
          <CreepPortrait
            body={thing.body}
            design={isFoes ? 'foe' : design < 0 ? designIndexFor(thing.name) : design}
          />
        ) : (
          <PiecePortrait
            type={thing.type === 'constructionSite' ? thing.structureType : thing.type}
            owner={isFoes ? 'foe' : 'me'}
          />
        )}
        <div>
          <h3>{say(nameOf(thing))}</h3>
          <small>{factsOf(playback.moment.world, thing).map(say).join(' · ')}</small>
        </div>
        <Button icon="close" label="Deselect" onPress={() => send({ type: 'select', id: null })} />
      </div>
      <div class="gauges">
        {gaugesOf(thing).map(({ name, value, max, isEnergy }) => (
          <p key={name}>
            {name}{' '}
            <b>
              {describeNumber(value)}
              {max !== null && <small> / {describeNumber(max)}</small>}
            </b>
            {max !== null && <Meter share={value / max} tone={isEnergy ? 'energy' : undefined} />}
          </p>
        ))}
      </div>
      {foe && thing.type === 'creep' && (
        <FoeBody state={state} send={send} design={{ ...foe, body: thing.body }} />
      )}
      <RangeLegend state={state} thing={thing} />
      <Reasons state={state} thing={thing} />
      <div class="row">
        {design >= 0 && !plan.script && !state.readOnly && (
          <Button onPress={editDesign}>Edit its design</Button>
        )}
        {piece >= 0 && !state.readOnly && (
          <span {...source(state, `placed:${piece}`, 'Move or remove this piece', 'button')}>
            <Icon name="hand" /> Move or remove
          </span>
        )}
        {topic && <GuideButton send={send} topic={topic} />}
      </div>
    </section>
  );
}
