import { Container, Sprite } from 'pixi.js';
import { type Camera, project, type Size, wholeRoom } from '../../game/view/camera.ts';
import type { Terrain } from '../../world/state/terrain.ts';
import { clamp } from '../geometry/easing.ts';
import { draftTerrain, paintTerrain } from '../terrain/paint-terrain.ts';
import { textureFrom } from './textures.ts';

/** What is to be seen. The view is in device pixels. */
export interface Shot {
  readonly terrain: Terrain;
  readonly camera: Camera;
  readonly view: Size;
}

/**
 * The terrain. A new room starts as a quick draft. Once the view has settled it is painted pixel
 * for pixel, one pass a frame; until then the last painting is stretched to fit.
 */
interface Backdrop {
  readonly container: Container;
  /** Returns whether there is more to do. */
  show(shot: Shot, isSettled: boolean, now: number): boolean;
  destroy(): void;
}

interface Painting {
  readonly shot: Shot;
  readonly sprite: Sprite;
}

/** The side of a draft, in pixels, and the milliseconds that the painting takes to replace it. */
const DRAFT_SIZE = 560;
const FADE_TIME = 180;

export function isSameRoom(a: Terrain, b: Terrain): boolean {
  return a.tiles === b.tiles && a.width === b.width;
}

export function isSameShot(a: Shot, b: Shot): boolean {
  const figures = ({ camera, view }: Shot): string =>
    [camera.x, camera.y, camera.zoom, view.width, view.height].join();
  return isSameRoom(a.terrain, b.terrain) && figures(a) === figures(b);
}

function draftShot({ terrain, view }: Shot): Shot {
  const scale = Math.min(1, DRAFT_SIZE / Math.sqrt(view.width * view.height));
  return {
    terrain,
    camera: wholeRoom(terrain),
    view: { width: Math.ceil(view.width * scale), height: Math.ceil(view.height * scale) },
  };
}

function discard(painting: Painting | null): void {
  painting?.sprite.destroy({ texture: true, textureSource: true });
}

export function createBackdrop(): Backdrop {
  const container = new Container();
  // `under` always has the whole room, for wherever `over` does not reach.
  let under: Painting | null = null;
  let over: Painting | null = null;
  let job: { readonly shot: Shot; readonly passes: ReturnType<typeof paintTerrain> } | null = null;
  let fadeStart = 0;

  function hang(canvas: HTMLCanvasElement, shot: Shot): Painting {
    const { x, y, tileSize } = project(shot.camera, shot.terrain, shot.view);
    const sprite = container.addChild(new Sprite(textureFrom(canvas)));
    sprite.scale.set(1 / tileSize);
    sprite.position.set(-x / tileSize, -y / tileSize);
    return { shot, sprite };
  }

  function work(shot: Shot, now: number): void {
    if (!job || !isSameShot(job.shot, shot))
      job = { shot, passes: paintTerrain(shot.terrain, shot.camera, shot.view) };
    const result = job.passes.next();
    if (!result.done) return;
    job = null;
    if (!over) fadeStart = now;
    const isWhole = over?.shot.camera.zoom === 1;
    discard(isWhole ? under : over);
    if (isWhole) under = over;
    over = hang(result.value, shot);
  }

  function destroy(): void {
    discard(under);
    discard(over);
    [under, over, job] = [null, null, null];
  }

  return {
    container,
    destroy,
    show(shot, isSettled, now): boolean {
      const isSharp = (): boolean => over !== null && isSameShot(over.shot, shot);
      if (!under || !isSameRoom(under.shot.terrain, shot.terrain)) {
        destroy();
        const draft = draftShot(shot);
        under = hang(draftTerrain(draft.terrain, draft.camera, draft.view), draft);
      } else if (isSettled && !isSharp()) work(shot, now);
      const fade = clamp((now - fadeStart) / FADE_TIME);
      if (over) over.sprite.alpha = fade;
      under.sprite.visible = !isSharp() || fade < 1;
      return under.sprite.visible;
    },
  };
}
