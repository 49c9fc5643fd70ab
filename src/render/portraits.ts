import type { PieceType } from '../run/plan.ts';
import type { Owner } from '../world/state/things.ts';
import { type Body, countParts } from '../world/stats/body.ts';
import { type Art, penFor } from './art/art.ts';
import { beetleArt, type Livery } from './art/beetle.ts';
import { bellyArt, GAIT } from './art/beetle-limbs.ts';
import { buildingArt } from './art/buildings.ts';
import { pileArt, sourceArt } from './art/energy.ts';
import { controllerArt, flagArt, RUIN, TOMBSTONE } from './art/landmarks.ts';
import { SITE_STAKES } from './art/marks.ts';
import { placed } from './art/pen.ts';

type Subject =
  PieceType | 'source' | 'controller' | 'constructionSite' | 'energy' | 'tombstone' | 'ruin';

/** Pictures from back to front, with the height and the middle of the square that frames them. */
type Sitting = readonly [pictures: readonly Art[], span: number, middle: number];

export function paintCreep(canvas: HTMLCanvasElement, body: Body, livery: Livery): void {
  const carryParts = countParts(body, 'carry');
  const belly = carryParts > 0 ? [bellyArt(carryParts, 0.7)] : [];
  paint(canvas, [[GAIT[0], ...belly, beetleArt(body, livery)], 132, carryParts > 0 ? 2 : -8]);
}

export function paintPiece(canvas: HTMLCanvasElement, type: Subject, owner?: Owner): void {
  paint(canvas, sittingFor(type, owner));
}

function sittingFor(type: Subject, owner?: Owner): Sitting {
  switch (type) {
    case 'source':
      return [[sourceArt(1)], 122, -4];
    case 'controller':
      return [[controllerArt(5)], 134, 0];
    case 'constructionSite':
      return [[SITE_STAKES, buildingArt('extension', 0)], 110, 0];
    case 'energy':
      return [[pileArt(1000)], 84, 2];
    case 'tombstone':
      return [[TOMBSTONE], 84, 3];
    case 'ruin':
      return [[RUIN], 100, 6];
    case 'flag':
      return [[flagArt('A')], 108, -7];
    case 'spawn':
    case 'storage':
    case 'tower':
      return [[buildingArt(type, 0.7, owner)], 140, -11];
    default:
      return [[buildingArt(type, 0.7, owner)], 108, 0];
  }
}

function paint(canvas: HTMLCanvasElement, [pictures, span, middle]: Sitting): void {
  const pen = penFor(canvas);
  const scale = canvas.width / span;
  pen.clearRect(0, 0, canvas.width, canvas.height);
  for (const picture of pictures) {
    placed(pen, { x: canvas.width / 2, y: canvas.height / 2 - middle * scale, scale }, () =>
      picture.paint(pen),
    );
  }
}
