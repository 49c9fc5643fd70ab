import { createSceneReader } from '../game/scene-of.ts';
import type { GameState } from '../game/state.ts';
import type { createRoomView, RoomView } from '../render/room-view.ts';

export interface Room {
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

/** Keeps a picture of the room alive for as long as it is visible. */
export function createRoom({ map, createView, onStale, onFailure }: RoomOptions): Room {
  const sceneOf = createSceneReader();
  let view: RoomView | null = null;
  let isWanted = false;
  let isComing = false;

  async function summon(): Promise<void> {
    isComing = true;
    try {
      const made = await createView(map, { onStale });
      if (isWanted) view = made;
      else made.destroy();
      onStale();
    } catch (thrown) {
      onFailure(thrown);
    }
    isComing = false;
  }

  return {
    draw: (state, between, now) => view?.draw(sceneOf(state), between, now) ?? false,
    setVisible(isVisible): void {
      isWanted = isVisible;
      if (isVisible && !view && !isComing) void summon();
      if (isVisible) return;
      view?.destroy();
      view = null;
    },
  };
}
