import type { Refusal } from '../world/intents/refusal.ts';

export const OK = 0;
export const ERR_NOT_OWNER = -1;
export const ERR_NO_PATH = -2;
export const ERR_NAME_EXISTS = -3;
export const ERR_BUSY = -4;
export const ERR_NOT_FOUND = -5;
export const ERR_NOT_ENOUGH_RESOURCES = -6;
export const ERR_INVALID_TARGET = -7;
export const ERR_FULL = -8;
export const ERR_NOT_IN_RANGE = -9;
export const ERR_INVALID_ARGS = -10;
export const ERR_TIRED = -11;
export const ERR_NO_BODYPART = -12;
export const ERR_RCL_NOT_ENOUGH = -14;

/** Why an order fails: a refusal of the rules, or a slip that only a script can make. */
export type CallFailure = Refusal | 'badArgument' | 'badResource' | 'noPlace' | 'noPath';

/** The failures that no amount of waiting or walking will mend. */
export const BAD_ARGUMENTS = [
  'badArgument',
  'badResource',
  'noPlace',
  'badAmount',
  'wrongTarget',
  'badName',
  'emptyBody',
  'bodyTooLarge',
  'badDirections',
] as const satisfies readonly CallFailure[];

export type BadArgument = (typeof BAD_ARGUMENTS)[number];

export const RETURN_CODES: Readonly<Record<CallFailure, number>> = {
  badArgument: ERR_INVALID_ARGS,
  badResource: ERR_INVALID_ARGS,
  noPlace: ERR_INVALID_TARGET,
  noPath: ERR_NO_PATH,
  wrongActor: ERR_INVALID_ARGS,
  stillSpawning: ERR_BUSY,
  tired: ERR_TIRED,
  noMovePart: ERR_NO_BODYPART,
  noWorkPart: ERR_NO_BODYPART,
  noAttackPart: ERR_NO_BODYPART,
  noRangedAttackPart: ERR_NO_BODYPART,
  noHealPart: ERR_NO_BODYPART,
  noEnergy: ERR_NOT_ENOUGH_RESOURCES,
  notEnoughEnergy: ERR_NOT_ENOUGH_RESOURCES,
  creepFull: ERR_FULL,
  inactive: ERR_RCL_NOT_ENOUGH,
  coolingDown: ERR_TIRED,
  notYourRoom: ERR_NOT_OWNER,
  badAmount: ERR_INVALID_ARGS,
  wrongTarget: ERR_INVALID_TARGET,
  notYours: ERR_NOT_OWNER,
  outOfRange: ERR_NOT_IN_RANGE,
  targetEmpty: ERR_NOT_ENOUGH_RESOURCES,
  targetHasTooLittle: ERR_NOT_ENOUGH_RESOURCES,
  targetFull: ERR_FULL,
  underRampart: ERR_NOT_OWNER,
  siteOccupied: ERR_INVALID_TARGET,
  badName: ERR_INVALID_ARGS,
  nameTaken: ERR_NAME_EXISTS,
  spawnBusy: ERR_BUSY,
  spawnIdle: ERR_NOT_FOUND,
  emptyBody: ERR_INVALID_ARGS,
  bodyTooLarge: ERR_INVALID_ARGS,
  badDirections: ERR_INVALID_ARGS,
  tooYoung: ERR_FULL,
  outsideRoom: ERR_INVALID_TARGET,
  onEdge: ERR_INVALID_TARGET,
  nearExit: ERR_INVALID_TARGET,
  onWall: ERR_INVALID_TARGET,
  tileTaken: ERR_INVALID_TARGET,
  levelTooLow: ERR_RCL_NOT_ENOUGH,
  limitReached: ERR_RCL_NOT_ENOUGH,
  tooManySites: ERR_FULL,
  foeInRoom: ERR_BUSY,
};
