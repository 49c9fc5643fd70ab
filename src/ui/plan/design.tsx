import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { isAboutCreep } from '../../game/drag/conditions.ts';
import { type Edit, hasStandingCreeps } from '../../game/editing/edits.ts';
import type { Design } from '../../orders/order.ts';
import { msg } from '../../words/message.ts';
import { Button } from '../controls/button.tsx';
import { Field } from '../controls/field.tsx';
import { Icon } from '../controls/icon.tsx';
import { DesignPortrait } from '../controls/portrait.tsx';
import { Abilities } from '../figures/abilities.tsx';
import { classes } from '../format.ts';
import { light, source } from '../hand/marks.ts';
import { TimeUse } from '../insight/time-use.tsx';
import { needsOf } from '../needs.ts';
import { useSay } from '../say.ts';
import type { View } from '../view.ts';
import { BodyRow } from './body.tsx';
import { Conditions } from './conditions.tsx';
import { Orders } from './orders.tsx';
import { ShowAsCode } from './to-script.tsx';

/** The open design: its name, its number, its body and its orders. */
export function DesignSheet({
  state,
  send,
  design,
}: View & { readonly design: Design }): JSX.Element {
  const say = useSay();
  const { drag, level, plan, readOnly } = state;
  const { building } = design;
  const edit = (change: Edit): void => send({ type: 'edit', edit: change });
  const hovering =
    drag?.held.type === 'part' && drag.result.type === 'change' ? drag.result.plan : plan;
  const preview = hovering.designs[state.design]?.body ?? design.body;
  const standing = level.objects.filter((each) => each.type === 'creep' && !each.owner).length;
  const isSettled =
    design.count === level.offer.creeps &&
    plan.designs.length === 1 &&
    (design.count === 1 || standing >= design.count);
  const hasChoiceOfCount = !building && !isSettled;
  const hasSpawnRow = !building && (design.when || !level.offer.conditions.every(isAboutCreep));
  const hasAbilities =
    !building && (level.offer.parts.length > 0 || !!level.foes || state.playback.hasRun);
  const spawning = light(state, { type: 'spawning' });
  const { aroundCards } = needsOf(state);
  const body = useMemo(
    () => <BodyRow state={state} send={send} design={design} preview={preview} />,
    aroundCards,
  );
  const abilities = useMemo(
    () => <Abilities state={state} design={design} preview={preview} />,
    aroundCards,
  );
  const timeUse = useMemo(
    () => <TimeUse moment={state.playback.moment} design={design.name} />,
    aroundCards,
  );
  return (
    <div class="design">
      <div class="design-head">
        <DesignPortrait design={{ ...design, body: preview }} index={state.design} />
        <div class="design-facts">
          <div class="design-title">
            <Field
              key={state.design}
              look="design-name"
              label="Design name"
              value={design.name}
              readOnly={readOnly || hasStandingCreeps(state, design)}
              onCommit={(name) => edit({ type: 'renameDesign', name })}
            />
            {hasChoiceOfCount && (
              <span class="stepper">
                <Button
                  icon="minus"
                  label="One creep fewer"
                  disabled={readOnly || design.count === 0}
                  onPress={() => edit({ type: 'changeCount', by: -1 })}
                />
                <b>
                  <span class="unseen">Keep alive: </span>
                  {design.count}
                </b>
                <Button
                  icon="plus"
                  label="One creep more"
                  disabled={readOnly}
                  onPress={() => edit({ type: 'changeCount', by: 1 })}
                />
              </span>
            )}
            {plan.designs.length > 1 && !readOnly && (
              <span
                title="Move or remove this design"
                {...source(
                  state,
                  `design:${state.design}`,
                  `Move or remove ${design.name}`,
                  'design-grip',
                )}
              >
                <Icon name="grip" />
              </span>
            )}
          </div>
          {building ? <p class="figures">Every {building} follows these orders.</p> : body}
        </div>
      </div>
      <h3 class="heading orders-heading">
        Orders{' '}
        <small>
          {say(
            building
              ? msg('in every tick, the top card that can start')
              : msg('the top card that can start goes next'),
          )}
        </small>
      </h3>
      <Orders state={state} send={send} design={design} />
      {hasAbilities && abilities}
      {hasSpawnRow && (
        <div class={classes('spawning', spawning)} data-drop="spawning">
          <span>Spawn {design.when ? 'only' : 'always, or drop a condition here'}</span>
          <Conditions state={state} send={send} conditions={design.when ?? []} card={null} />
        </div>
      )}
      {state.playback.hasRun && !building && (
        <>
          <h3 class="heading">Where its time goes</h3>
          {timeUse}
        </>
      )}
      {(state.playback.hasRun || plan !== state.starter) && (
        <ShowAsCode state={state} send={send} />
      )}
    </div>
  );
}
