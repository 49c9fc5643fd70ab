import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { hasSound } from '../../game/settings.ts';
import type { GameState } from '../../game/state.ts';
import { ZOOM_STEP } from '../../game/view/camera.ts';
import { msg } from '../../words/message.ts';
import { Button } from '../controls/button.tsx';
import { classes } from '../format.ts';
import { settledIn } from '../needs.ts';
import { onDemand } from '../on-demand.tsx';
import { useSay } from '../say.ts';
import type { HostedView } from '../view.ts';
import { Banner } from './banner.tsx';
import { Readout } from './readout.tsx';

const ScriptOverlay = onDemand(async () => (await import('../scripts/overlay.tsx')).ScriptOverlay, {
  isQuiet: true,
});

const NudgeBanner = onDemand(async () => (await import('../nudge/nudge.tsx')).NudgeBanner);
const MapMarks = onDemand(async () => (await import('../nudge/map-marks.tsx')).MapMarks, {
  isQuiet: true,
});

/** Whether there is anything on the map for a finger to move. */
function takesSwipes({ camera, drag, plan, tab }: GameState): boolean {
  return camera.zoom > 1 || drag !== null || plan.pieces.length > 0 || tab === 'level';
}

/** The room, and all that floats over it. The renderer adds its canvas to `.map`. */
export function Stage({
  state,
  send,
  children,
  host,
}: HostedView & { readonly children: ComponentChildren }): JSX.Element {
  const { width, height } = state.playback.moment.world.terrain;
  const { nudging } = state;
  const tools = useMemo(() => <MapTools state={state} send={send} host={host} />, settledIn(state));
  return (
    <div class="stage" style={{ '--room-shape': width / height }}>
      <div class="brief">
        <Banner state={state} send={send} />
        {nudging && <NudgeBanner key={nudging.job} state={state} send={send} nudging={nudging} />}
        <p class="lesson">{state.level.text}</p>
      </div>
      <div
        class={classes('map', takesSwipes(state) && 'grips')}
        data-drop="map"
        role="application"
        aria-label="The room. Arrow keys move the cursor, and Enter selects."
        // biome-ignore lint/a11y/noNoninteractiveTabindex: an application takes keys, so it needs focus.
        tabIndex={0}
        onBlur={() => send({ type: 'hideCursor' })}
      >
        <Readout state={state} />
        {state.plan.script && <ScriptOverlay state={state} send={send} />}
        {nudging && <MapMarks state={state} send={send} />}
      </div>
      {tools}
      {children}
    </div>
  );
}

function MapTools({ state, send, host }: HostedView): JSX.Element {
  const say = useSay();
  const isHeard = hasSound(state, host.isSite);
  const zoom = (factor: number) => (): void => send({ type: 'zoom', factor, about: null });
  return (
    <div class="map-tools">
      {!!state.level.foes?.length && (
        <Button
          icon="attack"
          label={say(msg('Foes and raids'))}
          look="alarm"
          onPress={() => send({ type: 'openDialog', dialog: 'foes' })}
        />
      )}
      <Button
        icon={isHeard ? 'sound' : 'muted'}
        label={isHeard ? 'Mute' : 'Turn the sound on'}
        onPress={() => send({ type: 'changeSettings', settings: { sound: !isHeard } })}
      />
      <Button
        icon="heat"
        label="Traffic heat map"
        pressed={state.showsHeat}
        onPress={() => send({ type: 'toggleHeat' })}
      />
      <Button icon="plus" label="Zoom in" look="zoom" onPress={zoom(ZOOM_STEP)} />
      <Button
        icon="minus"
        label="Zoom out"
        look="zoom"
        disabled={state.camera.zoom === 1}
        onPress={zoom(1 / ZOOM_STEP)}
      />
    </div>
  );
}
