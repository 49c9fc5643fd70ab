import { type Camera, project, type Size } from '../../game/view/camera.ts';
import type { Terrain } from '../../world/state/terrain.ts';
import { blankPen, type Pen } from '../art/art.ts';
import { areaInView, grown } from '../geometry/area.ts';
import { mix, smoothStep } from '../geometry/easing.ts';
import { NIGHT } from '../palette.ts';
import { blended, wash } from './brushes.ts';
import { type Land, surveyLand } from './land.ts';
import { paintMoss } from './moss.ts';
import { draftPools, paintPools } from './pools.ts';
import { draftRock, paintCliffs, paintPlateau } from './rock.ts';
import { plantCarpet, plantMeadow, plantRock } from './undergrowth.ts';

/** The further the rock is from the room, the more it takes on the colour of the panels. */
function paintNight(pen: Pen, { area, depth, night }: Land): void {
  wash(pen, area, 2, (x, y) => {
    const deep = smoothStep((blended(depth, x, y) - 0.4) / 2.6) * 0.52;
    const far = night(x, y);
    // Shade is blue, and only the last of it is the grey of the panels.
    return [16, 22, mix(58, 29, far), 255 * (1 - (1 - deep) * (1 - far))];
  });
}

const PASSES = [
  paintMoss,
  plantCarpet,
  paintPools,
  paintCliffs,
  paintPlateau,
  plantMeadow,
  plantRock,
  paintNight,
];
const DRAFT_PASSES = [paintMoss, draftPools, draftRock, paintNight];

/** A canvas on which one unit is one tile, and the land that it shows. */
function setEasel(terrain: Terrain, camera: Camera, view: Size): readonly [Pen, Land] {
  const projection = project(camera, terrain, view);
  const { x, y, tileSize } = projection;
  const pen = blankPen(view.width, view.height);
  const land = surveyLand(terrain, areaInView(projection, view), tileSize);
  pen.fillStyle = NIGHT;
  pen.fillRect(0, 0, view.width, view.height);
  // A clip on whole pixels costs nothing, while any other slows every stroke.
  const { left, top, right, bottom } = grown(land.area, -1);
  const [width, height] = [(right - left) * tileSize, (bottom - top) * tileSize];
  pen.rect(
    Math.round(x + left * tileSize),
    Math.round(y + top * tileSize),
    Math.round(width),
    Math.round(height),
  );
  pen.clip();
  pen.setTransform(tileSize, 0, 0, tileSize, x, y);
  return [pen, land];
}

/** All that never moves. It yields after each pass, so that the work can be spread over frames. */
export function* paintTerrain(
  terrain: Terrain,
  camera: Camera,
  view: Size,
): Generator<void, HTMLCanvasElement> {
  const [pen, land] = setEasel(terrain, camera, view);
  for (const pass of PASSES) {
    pass(pen, land);
    // Browsers put off painting until a pixel is needed.
    pen.getImageData(0, 0, 1, 1);
    yield;
  }
  return pen.canvas;
}

/** The same shapes and colours, without the detail. */
export function draftTerrain(terrain: Terrain, camera: Camera, view: Size): HTMLCanvasElement {
  const [pen, land] = setEasel(terrain, camera, view);
  for (const pass of DRAFT_PASSES) pass(pen, land);
  return pen.canvas;
}
