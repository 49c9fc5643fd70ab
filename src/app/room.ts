import type { GameState } from '../game/state.ts';
import type { Scene } from '../game/view/scene.ts';
import { createSceneReader } from '../game/view/scene-of.ts';
import type { createRoomView, RoomView } from '../render/room-view.ts';

export interface RoomCanvas {
  /** Returns whether the picture needs another frame. */
  draw(state: GameState, between: number, now: number): boolean;
  /** A browser allows a page only so many graphics contexts, so a hidden room gives up its own. */
  setVisible(isVisible: boolean): void;
}

interface RoomOptions {
  readonly map: HTMLElement;
  readonly createView: typeof createRoomView;
  onStale(): void;
  onFailure(thrown: unknown): void;
}

/** A picture that could not be made is tried again as the player goes on, at most this often. */
const RETRY_MS = 1000;

/** Keeps a picture of the room alive for as long as it is visible. */
export function createRoomCanvas({ map, createView, onStale, onFailure }: RoomOptions): RoomCanvas {
  const sceneOf = createSceneReader();
  let view: RoomView | null = null;
  let isWanted = false;
  let isComing = false;
  let hasFailed = false;
  let triedAt = 0;
  /** What is on the canvas, once it has settled. */
  let settled: { readonly scene: Scene; readonly between: number } | null = null;

  function redraw(): void {
    settled = null;
    onStale();
  }

  /** The state changes far more often than the picture does, as when a card is dragged. */
  function draw(state: GameState, between: number, now: number): boolean {
    const scene = sceneOf(state);
    if (hasFailed && isWanted && !view && !isComing && now > triedAt + RETRY_MS) {
      triedAt = now;
      void summon();
    }
    if (!view || (settled?.scene === scene && settled.between === between)) return false;
    const isMoving = view.draw(scene, between, now);
    settled = isMoving || scene.playing ? null : { scene, between };
    return isMoving;
  }

  async function summon(): Promise<void> {
    isComing = true;
    try {
      const made = await createView(map, { onStale: redraw });
      if (isWanted) view = made;
      else made.destroy();
      redraw();
    } catch (thrown) {
      if (!hasFailed) onFailure(thrown);
      hasFailed = true;
    }
    isComing = false;
  }

  return {
    draw,
    setVisible(isVisible): void {
      isWanted = isVisible;
      if (isVisible && !view && !isComing) void summon();
      if (isVisible) return;
      view?.destroy();
      view = null;
    },
  };
}
