import type { RefObject } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { DEMO_PACE } from '../../game/guide/demo-run.ts';
import type { Scene } from '../../game/view/scene.ts';
import { createRoomView, type RoomView } from '../../render/room-view.ts';

/** Ticks for which the first and the last picture are held. */
const REST = 3;
/** Milliseconds. After a longer wait, the run goes on from where it was. */
const LONGEST_FRAME = 250;

/** Plays scenes in a loop on a canvas inside `host`, from tick `start`. Returns the tick on show. */
export function useDemoView(
  host: RefObject<HTMLElement | null>,
  scenes: readonly Scene[],
  start: number,
  isPlaying: boolean,
): number {
  const [view, setView] = useState<RoomView | null>(null);
  const [staleness, setStaleness] = useState(0);
  const [tick, setTick] = useState(start);
  const clock = useRef({ scenes, time: start });
  if (clock.current.scenes !== scenes) clock.current = { scenes, time: start };

  useEffect(() => {
    if (!host.current) return undefined;
    const making = createRoomView(host.current, {
      onStale: () => setStaleness((count) => count + 1),
    });
    // With no canvas to be had, the page still has its words and the run's cards.
    void making.then(setView, () => setView(null));
    return () =>
      void making.then(
        (made) => made.destroy(),
        () => {},
      );
  }, []);

  useEffect(() => {
    if (!view) return undefined;
    const last = scenes.length - 1;
    const shown = isPlaying ? scenes : scenes.map((scene) => ({ ...scene, playing: false }));
    let before: number | undefined;
    const draw = (now: number): void => {
      const elapsed = isPlaying ? Math.min(now - (before ?? now), LONGEST_FRAME) : 0;
      before = now;
      let time = clock.current.time + (elapsed * DEMO_PACE) / 1000;
      if (time > last + REST) time = -REST;
      clock.current.time = time;
      const held = Math.max(0, Math.min(last, time));
      const index = Math.ceil(held);
      const scene = shown[index];
      const isMoving = scene && view.draw(scene, isPlaying ? 1 - (index - held) : 1, now);
      setTick(index);
      if (isPlaying || isMoving) request = requestAnimationFrame(draw);
    };
    let request = requestAnimationFrame(draw);
    return () => cancelAnimationFrame(request);
  }, [view, scenes, isPlaying, staleness]);

  return tick;
}
