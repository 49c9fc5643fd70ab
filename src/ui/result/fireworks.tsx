import type { JSX } from 'preact';

const SPARKS = 66;
/** In degrees. Turning by it again and again fills a circle evenly. */
const GOLDEN_ANGLE = 137.5;

/** Three bursts of energy over the room. Without their animation they are unseen. */
export function Fireworks(): JSX.Element {
  return (
    <div class="fireworks" aria-hidden="true">
      {Array.from({ length: SPARKS }, (_, spark) => (
        <span
          key={spark}
          style={{
            '--turn': `${spark * GOLDEN_ANGLE}deg`,
            '--reach': 0.4 + (0.6 * spark) / SPARKS,
            '--burst': spark % 3,
          }}
        />
      ))}
    </div>
  );
}
