import type { RefObject } from 'preact';
import { useEffect } from 'preact/hooks';
import { type NudgePlace, placesOf } from '../../game/searches/places.ts';
import type { Nudge } from '../../search/nudge.ts';
import { reveal } from '../page/reveal.ts';
import { useStyles } from '../styles/use-styles.ts';
import type { View } from '../view.ts';

const RING = `
  outline: 3px solid var(--energy);
  outline-offset: -1px;
  border-radius: var(--radius);
  animation: nudged 1.1s ease-out 3;
`;

/** A place in a design that is not open is marked on that design's tab. */
function selectorOf(place: NudgePlace, openDesign: number): string | null {
  if (place.type === 'map') return null;
  if (place.type === 'designs') return '[data-drop="designs"]';
  if (place.design !== openDesign) return `[data-drop="design:${place.design}"]`;
  if (place.type === 'count') return '.stepper';
  return `[data-drop="${place.type === 'card' ? `card:${place.card}` : place.type}"]`;
}

/** Rings what a nudge is about, and brings it into view. A style sheet spares the plan's own code. */
export function usePlanMarks(
  inGame: RefObject<HTMLElement | null>,
  { state, send }: View,
  nudge: Nudge | null,
): void {
  const places = placesOf(nudge?.edits ?? []);
  const marked = places.flatMap((place) => selectorOf(place, state.design) ?? []).join();
  useStyles(inGame, marked && `.plan :is(${marked}) { ${RING} }`);

  useEffect(() => {
    if (state.drag) return;
    const [design] = places.flatMap((place) => ('design' in place ? [place.design] : []));
    if (design !== undefined) send({ type: 'openDesign', design });
    if (places.some(({ type }) => type === 'map'))
      send({ type: 'zoom', factor: 1 / state.camera.zoom, about: null });
  }, [nudge]);

  useEffect(() => {
    const sheet = inGame.current
      ?.closest('.game')
      ?.querySelector<HTMLElement>('[data-drop="sheet"]');
    if (marked && sheet) reveal(sheet, marked);
  }, [marked, state.tab, state.nudging?.isRevealed]);
}
