import * as codes from '../../scripts/return-codes.ts';
import { type Message, msg } from '../../words/message.ts';
import { BAD_ARGUMENT_WORDS } from '../../words/scripts.ts';

const WORDS: Readonly<Record<codes.CallFailure, Message>> = {
  ...BAD_ARGUMENT_WORDS,
  noPath: msg('there is no way there'),
  wrongActor: msg('it cannot do that'),
  stillSpawning: msg('the creep is still in the spawn'),
  tired: msg('the creep is resting from its last step'),
  noMovePart: msg('the creep has no working MOVE part'),
  noWorkPart: msg('the creep has no working WORK part'),
  noAttackPart: msg('the creep has no working ATTACK part'),
  noRangedAttackPart: msg('the creep has no working RANGED_ATTACK part'),
  noHealPart: msg('the creep has no working HEAL part'),
  noEnergy: msg('it has no energy'),
  notEnoughEnergy: msg('there is too little energy'),
  creepFull: msg('the creep has no room'),
  inactive: msg("the controller's level is too low"),
  coolingDown: msg('it is cooling down'),
  notYourRoom: msg('the room is not yours'),
  notYours: msg('that is not yours'),
  outOfRange: msg('the target is too far away'),
  targetEmpty: msg('the target is empty'),
  targetHasTooLittle: msg('the target has less than that'),
  targetFull: msg('the target has no room'),
  underRampart: msg("the target is under the other side's rampart"),
  siteOccupied: msg('something stands on the site'),
  nameTaken: msg('a creep has that name already'),
  spawnBusy: msg('the spawn is busy'),
  spawnIdle: msg('the spawn is making no creep'),
  tooYoung: msg('the creep is too young'),
  outsideRoom: msg('the tile is outside the room'),
  onEdge: msg("the tile is on the room's edge"),
  nearExit: msg('the tile is beside an exit'),
  onWall: msg('the tile is a wall'),
  tileTaken: msg('the tile is taken'),
  levelTooLow: msg("the controller's level is too low"),
  limitReached: msg("the controller's level allows no more"),
  tooManySites: msg('there are too many sites'),
  foeInRoom: msg('a foe is in the room'),
};

/** The return code by its name, and what it means here. */
export function describeReason(reason: codes.CallFailure): Message {
  const [name = ''] =
    Object.entries(codes).find(([, code]) => code === codes.RETURN_CODES[reason]) ?? [];
  return msg('{name}: {why}.', { name, why: WORDS[reason] });
}
