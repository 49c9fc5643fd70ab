import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { GameState } from '../../game/state.ts';
import { CAMPAIGN_IDS } from '../../levels/chapters.ts';
import type { Action } from '../../orders/order.ts';
import { Icon } from '../controls/icon.tsx';
import { Face } from '../hand/faces.tsx';
import { centreIn, prefersStillness } from '../page/motion.ts';

/** Then it stops, so that a game left open costs nothing. */
const SHOWINGS = 12;

/** In the first level, the card that the plan still lacks. Only there is the drag itself shown. */
export function cardToCoach({ levelKey, level, plan, readOnly }: GameState): Action | null {
  if (levelKey !== CAMPAIGN_IDS[0] || readOnly || plan.script) return null;
  const used = plan.designs.flatMap((design) => design.orders.map((order) => order.action));
  return level.offer.cards.find((action) => !used.includes(action)) ?? null;
}

/** A hand that carries the card from the tray to the orders, a dozen times. */
export function Coach({ action }: { readonly action: Action }): JSX.Element {
  const hand = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = hand.current;
    const game = element?.parentElement;
    if (!element || !game) return undefined;
    let motion: Animation | undefined;
    const observer = new ResizeObserver(() => {
      motion?.cancel();
      motion = demonstrate(game, element, action);
    });
    for (const part of game.querySelectorAll('.panel, .design, .tray')) observer.observe(part);
    return () => {
      observer.disconnect();
      motion?.cancel();
    };
  }, [action]);
  return (
    <div ref={hand} class="coach" aria-hidden="true">
      <Face held={{ type: 'order', order: { action }, from: null }} />
      <Icon name="hand" />
    </div>
  );
}

function demonstrate(game: HTMLElement, hand: HTMLElement, action: Action): Animation {
  const [from, to] = [`[data-drag="order:${action}"]`, '.orders .slot'].map((selector) => {
    const { x, y } = centreIn(game, game.querySelector(selector) ?? game);
    return `${x}px ${y}px`;
  });
  // With reduced motion, the hand just points.
  if (prefersStillness())
    return hand.animate({ translate: from, opacity: 1 }, { fill: 'forwards' });
  const keyframes = [
    { offset: 0, translate: from, opacity: 0 },
    { offset: 0.12, translate: from, opacity: 1 },
    { offset: 0.22, translate: from, opacity: 1, easing: 'ease-in-out' },
    { offset: 0.62, translate: to, opacity: 0.9 },
    { offset: 0.76, translate: to, opacity: 0.9 },
    { offset: 0.88, translate: to, opacity: 0 },
    { offset: 1, translate: to, opacity: 0 },
  ];
  return hand.animate(keyframes, { duration: 2800, delay: 500, iterations: SHOWINGS });
}
