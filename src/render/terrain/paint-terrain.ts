import type { Projection, Size } from '../../game/camera.ts';
import type { Terrain } from '../../world/terrain.ts';
import { blankPen, type Pen } from '../art/art.ts';
import { areaInView } from '../geometry/area.ts';
import { mix, smoothStep } from '../geometry/easing.ts';
import { NIGHT } from '../palette.ts';
import { blended, wash } from './brushes.ts';
import { type Land, surveyLand } from './land.ts';
import { paintMoss } from './moss.ts';
import { paintPools } from './pools.ts';
import { paintRock } from './rock.ts';
import { plantCarpet, plantMeadow, plantRock } from './undergrowth.ts';

/** The further the rock is from the room, the more it takes on the colour of the panels. */
function paintNight(pen: Pen, { area, depth, night }: Land): void {
  wash(pen, area, 2, (x, y) => {
    const deep = smoothStep((blended(depth, x, y) - 0.5) / 3) * 0.42;
    const far = night(x, y);
    // Shade is blue, and only the last of it is the grey of the panels.
    return [16, 22, mix(58, 29, far), 255 * (1 - (1 - deep) * (1 - far))];
  });
}

const PASSES = [paintMoss, plantCarpet, paintPools, paintRock, plantMeadow, plantRock, paintNight];

/** All that never moves, as it is seen in a view. Sizes are in device pixels. */
export function paintTerrain(
  terrain: Terrain,
  projection: Projection,
  view: Size,
): HTMLCanvasElement {
  const pen = blankPen(view.width, view.height);
  const land = surveyLand(terrain, areaInView(projection, view), projection.tileSize);
  pen.fillStyle = NIGHT;
  pen.fillRect(0, 0, view.width, view.height);
  pen.setTransform(projection.tileSize, 0, 0, projection.tileSize, projection.x, projection.y);
  const { left, top, right, bottom } = land.area;
  pen.rect(left + 1, top + 1, right - left - 2, bottom - top - 2);
  pen.clip();
  for (const pass of PASSES) pass(pen, land);
  return pen.canvas;
}
