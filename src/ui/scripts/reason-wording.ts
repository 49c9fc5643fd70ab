import * as codes from '../../scripts/return-codes.ts';

const WORDS: Readonly<Record<codes.CallFailure, string>> = {
  badResource: 'it needs a resource, such as RESOURCE_ENERGY',
  noPlace: 'it needs a game object, a RoomPosition, or an x and a y',
  noPath: 'there is no way there',
  wrongActor: 'it cannot do that',
  stillSpawning: 'the creep is still in the spawn',
  tired: 'the creep is resting from its last step',
  noMovePart: 'the creep has no working MOVE part',
  noWorkPart: 'the creep has no working WORK part',
  noAttackPart: 'the creep has no working ATTACK part',
  noRangedAttackPart: 'the creep has no working RANGED_ATTACK part',
  noHealPart: 'the creep has no working HEAL part',
  noEnergy: 'it has no energy',
  notEnoughEnergy: 'there is too little energy',
  creepFull: 'the creep has no room',
  inactive: "the controller's level is too low",
  coolingDown: 'it is cooling down',
  notYourRoom: 'the room is not yours',
  badAmount: 'the amount is not possible',
  wrongTarget: 'the target is missing, or of the wrong kind',
  notYours: 'that is not yours',
  outOfRange: 'the target is too far away',
  targetEmpty: 'the target is empty',
  targetHasTooLittle: 'the target has less than that',
  targetFull: 'the target has no room',
  underRampart: "the target is under the other side's rampart",
  siteOccupied: 'something stands on the site',
  badName: 'it needs a name of 1 to 100 characters',
  nameTaken: 'a creep has that name already',
  spawnBusy: 'the spawn is busy',
  spawnIdle: 'the spawn is making no creep',
  emptyBody: 'the body must be a list of parts, such as [WORK, CARRY, MOVE]',
  bodyTooLarge: 'the body has too many parts',
  badDirections: 'a direction must be one of TOP to TOP_LEFT',
  tooYoung: 'the creep is too young',
  outsideRoom: 'the tile is outside the room',
  onEdge: "the tile is on the room's edge",
  nearExit: 'the tile is beside an exit',
  onWall: 'the tile is a wall',
  tileTaken: 'the tile is taken',
  levelTooLow: "the controller's level is too low",
  limitReached: "the controller's level allows no more",
  tooManySites: 'there are too many sites',
  foeInRoom: 'a foe is in the room',
};

/** The return code by its name, and what it means here. */
export function describeReason(reason: codes.CallFailure): string {
  const [name] =
    Object.entries(codes).find(([, code]) => code === codes.RETURN_CODES[reason]) ?? [];
  return `${name}: ${WORDS[reason]}.`;
}
