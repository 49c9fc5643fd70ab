import 'hiveloop';
import type { HiveLoopElement } from 'hiveloop';
import { createRef } from 'preact';

const game = createRef<HiveLoopElement>();

export const lesson = (
  <hive-loop
    key="first"
    id="exercise"
    style={{ height: 500 }}
    ref={game}
    level="first-harvest"
    speed={2}
    frame-cap="30"
    storage-key="lesson"
    autoplay
    onwin={({ detail }) => console.log(detail.scores.cards.toFixed())}
  >
    Loading…
  </hive-loop>
);

export const playing = <hive-loop ref={(element) => void element?.play()} />;

// These would pass if the types had fallen back to `any`.
// @ts-expect-error
export const badTheme = <hive-loop theme="blue" />;
// @ts-expect-error
export const badName = <hive-loop levle="first-harvest" />;
