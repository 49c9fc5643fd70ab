import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { DragEnd } from '../../game/drag/drag.ts';
import { forecastPlan, isForecasting } from '../../game/playback/forecast.ts';
import type { Point } from '../../game/view/camera.ts';
import { Icon } from '../controls/icon.tsx';
import type { IconName } from '../controls/icons.ts';
import { classes } from '../format.ts';
import { onDemand } from '../on-demand.tsx';
import { centreIn, prefersStillness } from '../page/motion.ts';
import { useSay } from '../say.ts';
import type { View } from '../view.ts';
import { type Caption, captionsFor } from './caption.ts';
import { Face } from './faces.tsx';

const CAPTION_ICONS: Readonly<Record<Caption['tone'], IconName | null>> = {
  plain: null,
  refusal: 'close',
  fails: 'warning',
};

export const HeldForecast = onDemand(
  async () => (await import('../figures/forecast.tsx')).ForecastCaption,
  { isQuiet: true },
);

function placed({ x, y }: Point): string {
  return `translate(${x}px, ${y}px)`;
}

/** Above the pointer, where a finger does not cover it, and always inside the game. */
function above({ x, y }: Point): string {
  return `translate(clamp(4px, ${x}px - 50%, 100cqw - 100% - 4px), max(4px, ${y - 40}px - 100%))`;
}

/** The held thing, under the pointer. */
export function Ghost({ state, send }: View): JSX.Element | null {
  const say = useSay();
  const { drag, release } = state;
  const face = useMemo(() => drag && <Face held={drag.held} />, [drag?.held]);
  if (!drag?.point) return release && <FlyingHome release={release} />;
  const captions = captionsFor(state, drag, say);
  // An empty box has no layer, so moving it would have Chromium sort the page into layers again.
  const transform = captions.length > 0 || forecastPlan(state) ? above(drag.point) : undefined;
  return (
    <>
      <div
        class={classes(
          'ghost',
          drag.spot?.type === 'tile' && drag.tiles && drag.held.type !== 'tool' && 'over-map',
        )}
        data-ghost
        style={{ transform: placed(drag.point) }}
        aria-hidden="true"
      >
        {face}
      </div>
      {(captions.length > 0 || isForecasting(state)) && (
        <div class="ghost-captions" style={{ transform }} aria-hidden="true">
          <Captions captions={captions} />
          {isForecasting(state) && <HeldForecast state={state} send={send} />}
        </div>
      )}
    </>
  );
}

export function Captions({ captions }: { readonly captions: readonly Caption[] }): JSX.Element {
  return (
    <>
      {captions.map(({ text, tone }) => (
        <span key={tone} class={`caption ${tone}`}>
          {CAPTION_ICONS[tone] && <Icon name={CAPTION_ICONS[tone]} />}
          {text}
        </span>
      ))}
    </>
  );
}

/** A thing whose drop changed nothing flies back to where it came from. */
function FlyingHome({ release }: { readonly release: DragEnd }): JSX.Element | null {
  const element = useRef<HTMLDivElement>(null);
  const [home, setHome] = useState<DragEnd | null>(null);
  const { point, held, source } = release.drag;
  useLayoutEffect(() => {
    const ghost = element.current;
    const game = ghost?.parentElement;
    if (!ghost || !game || !point) return undefined;
    const origin = game.querySelector(`[data-drag="${CSS.escape(source)}"]`);
    const flight = ghost.animate(
      { transform: placed(origin ? centreIn(game, origin) : point), opacity: 0.2 },
      { duration: prefersStillness() ? 0 : 220, easing: 'ease-in-out', fill: 'forwards' },
    );
    flight.onfinish = () => setHome(release);
    return () => flight.cancel();
  }, [release]);
  if (!point || release.result.type === 'change' || home === release) return null;
  return (
    <div ref={element} class="ghost" style={{ transform: placed(point) }} aria-hidden="true">
      <Face held={held} />
    </div>
  );
}
