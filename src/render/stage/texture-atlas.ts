import { CanvasSource, Rectangle, Texture } from 'pixi.js';
import { blankPen, type Pen } from '../art/art.ts';

/** Small pictures side by side on a few pages. Sprites that share a page share a draw call. */
interface TextureAtlas {
  /** The picture is square. */
  add(picture: HTMLCanvasElement): Texture;
  /** Sends the pages that have changed to the GPU. */
  flush(): void;
  destroy(): void;
}

/** It fills row by row, and the next picture goes at `x`, `y`. */
interface Page {
  readonly pen: Pen;
  readonly source: CanvasSource;
  x: number;
  y: number;
  rowHeight: number;
  hasChanged: boolean;
}

/** In pixels. A page is sent whole for each new picture, so it must not be large. */
const PAGE_SIDE = 512;

function blankPage(side: number): Page {
  const pen = blankPen(side, side);
  const source = new CanvasSource({ resource: pen.canvas, resolution: 1 });
  return { pen, source, x: 0, y: 0, rowHeight: 0, hasChanged: false };
}

/** Takes a square of the page, with a clear pixel beside it so that neighbours do not bleed. */
function reserve(page: Page, side: number): Rectangle | null {
  const { width, height } = page.pen.canvas;
  const fitsRow = page.x + side <= width;
  const [x, y] = fitsRow ? [page.x, page.y] : [0, page.y + page.rowHeight];
  if (x + side > width || y + side > height) return null;
  const rowHeight = Math.max(fitsRow ? page.rowHeight : 0, side + 1);
  Object.assign(page, { x: x + side + 1, y, rowHeight });
  return new Rectangle(x, y, side, side);
}

export function createTextureAtlas(): TextureAtlas {
  const pages: Page[] = [];

  function add(picture: HTMLCanvasElement): Texture {
    const side = picture.width;
    for (const page of pages) {
      const frame = reserve(page, side);
      if (!frame) continue;
      page.pen.drawImage(picture, frame.x, frame.y);
      page.hasChanged = true;
      return new Texture({ source: page.source, frame });
    }
    pages.push(blankPage(side > PAGE_SIDE / 2 ? side : PAGE_SIDE));
    return add(picture);
  }

  return {
    add,
    flush(): void {
      for (const page of pages) {
        if (page.hasChanged) page.source.update();
        page.hasChanged = false;
      }
    },
    destroy(): void {
      for (const { source } of pages.splice(0)) source.destroy();
    },
  };
}
