import { pick, type Roll } from '../../levels/dice.ts';
import { freeName } from '../../levels/names.ts';
import { countDesigns, countPieces } from '../../levels/offer/offer.ts';
import type { Design } from '../../orders/order.ts';
import type { Piece, PieceType, Plan } from '../../run/plan.ts';
import { countCreeps } from '../../run/plan.ts';
import { TRICKLE_LIMIT } from '../../world/mechanics/life/spawn-energy.ts';
import type { Tile } from '../../world/state/tile.ts';
import { structureCapacity } from '../../world/stats/buildings.ts';
import type { Survey } from '../survey.ts';
import { kitCount, piecesOn } from './places.ts';
import { designFor, type Role } from './roles.ts';

/** A plan while it is being sketched. What the level does not allow is left out as it comes. */
export interface Sketcher {
  readonly survey: Survey;
  readonly roll: Roll;
  plan: Plan;
}

export function addDesign(sketcher: Sketcher, design: Design): void {
  const { plan, survey } = sketcher;
  const { designs } = plan;
  const count = Math.min(Math.round(design.count), survey.offer.creeps - countCreeps(designs));
  const isFull = countDesigns(designs) >= survey.offer.designs || count < 1;
  if (design.orders.length === 0 || (isFull && !design.building)) return;
  const added = { ...design, count, name: freeName(design.name, designs) };
  sketcher.plan = { ...plan, designs: [...designs, added] };
}

export function addPieces(
  sketcher: Sketcher,
  type: PieceType,
  tiles: readonly Tile[],
  count = 1,
): Piece[] {
  const { plan, survey } = sketcher;
  const pieces = piecesOn(survey, plan, type, tiles, count);
  sketcher.plan = { ...plan, pieces: [...plan.pieces, ...pieces] };
  return pieces;
}

/** The dearest body that a plan's spawns could pay for, once its ready-built extensions are full. */
export function capacityWith(survey: Survey, plan: Plan): number {
  const placed = countPieces(plan, 'extension');
  const each = structureCapacity('extension', survey.level.controllerLevel);
  return survey.spawnEnergy.capacity + each * Math.min(placed, kitCount(survey, 'extension'));
}

/** A creep of a role for that price, or else for one of the prices that a player would think of. */
export function hire({ survey, roll, plan }: Sketcher, role: Role, energy?: number): Design {
  const most = capacityWith(survey, plan);
  const usual = pick(roll, [
    TRICKLE_LIMIT,
    (TRICKLE_LIMIT + most) / 2,
    most,
    most,
    150 + roll(most + 1),
  ]);
  return designFor(survey, role, pick(roll, role.shapes), Math.min(most, energy ?? usual));
}

/** A figure, give or take a third. */
export function about({ roll }: Sketcher, figure: number): number {
  return (figure * (67 + roll(67))) / 100;
}
