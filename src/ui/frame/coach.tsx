import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { GameState } from '../../game/state.ts';
import { CAMPAIGN_IDS } from '../../levels/campaign.ts';
import type { Action } from '../../orders/order.ts';
import { Face } from '../hand/faces.tsx';
import { centreIn } from '../hand/ghost.tsx';
import { Icon } from '../icon.tsx';

/** In the first level, the card that the plan still lacks. Only there is the drag itself shown. */
export function cardToCoach({ levelKey, level, plan, readOnly }: GameState): Action | null {
  if (levelKey !== CAMPAIGN_IDS[0] || readOnly) return null;
  const used = plan.designs.flatMap((design) => design.orders.map((order) => order.action));
  return level.offer.cards.find((action) => !used.includes(action)) ?? null;
}

/** A hand that carries the card from the tray to the orders, again and again. */
export function Coach({ action }: { readonly action: Action }): JSX.Element {
  const hand = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = hand.current;
    const game = element?.parentElement;
    if (!element || !game) return undefined;
    const measure = (): void => {
      const ends = { from: `[data-drag="order:${action}"]`, to: '.orders .slot' };
      for (const [end, selector] of Object.entries(ends)) {
        const target = game.querySelector(selector);
        const { x, y } = target ? centreIn(game, target) : { x: 0, y: 0 };
        element.style.setProperty(`--${end}`, `${x}px ${y}px`);
      }
    };
    const observer = new ResizeObserver(measure);
    for (const part of game.querySelectorAll('.panel, .design, .tray')) observer.observe(part);
    return () => observer.disconnect();
  }, [action]);
  return (
    <div ref={hand} class="coach" aria-hidden="true">
      <Face held={{ type: 'order', order: { action }, from: null }} />
      <Icon name="hand" />
    </div>
  );
}
