import type { JSX } from 'preact';
import { findThing } from '../../world/state/lookup.ts';
import { Button } from '../controls/button.tsx';
import { CreepPortrait } from '../controls/portrait.tsx';
import { EnergyPicture } from '../figures/energy-flow.tsx';
import { SourceYield } from '../figures/source-yield.tsx';
import { onDemand } from '../on-demand.tsx';
import type { View } from '../view.ts';
import { Inspector } from './inspector.tsx';
import { TimeUse } from './time-use.tsx';

/** Enough to pick from. The rest are on the map. */
const CREEPS_LISTED = 8;

const ScriptThinking = onDemand(
  async () => (await import('../scripts/thinking.tsx')).ScriptThinking,
);

export function WhyPanel({ state, send }: View): JSX.Element {
  const { selected, plan, playback } = state;
  const { moment } = playback;
  const thing = selected === null ? undefined : findThing(moment.world, selected);
  const hint =
    selected === null
      ? 'Select a creep or a building, at any tick, to see what it is doing and why.'
      : 'What you selected is not in the room at this tick.';
  return (
    <div class="scroll padded" data-scroll>
      {thing ? <Inspector state={state} send={send} thing={thing} /> : <p class="hint">{hint}</p>}
      {thing?.type === 'source' && <SourceYield playback={playback} source={thing} />}
      {plan.script && <ScriptThinking state={state} send={send} />}
      <EnergyPicture state={state} />
      {!plan.script && <h3 class="heading">Where the time goes</h3>}
      {!plan.script &&
        plan.designs.map(
          ({ name, body, building }, index) =>
            !building && (
              <div key={name} class="design-time">
                <div class="row">
                  <CreepPortrait body={body} design={index} />
                  <b class="spacer">{name}</b>
                  {moment.world.creeps
                    .filter((creep) => creep.owner === 'me' && creep.design === name)
                    .slice(0, CREEPS_LISTED)
                    .map(({ id, name: own }) => (
                      <Button
                        key={id}
                        look="small"
                        label={`Select ${own}`}
                        pressed={id === selected}
                        onPress={() => send({ type: 'select', id })}
                      >
                        {own.slice(own.lastIndexOf(' ') + 1)}
                      </Button>
                    ))}
                </div>
                <TimeUse moment={moment} design={name} />
              </div>
            ),
        )}
    </div>
  );
}
