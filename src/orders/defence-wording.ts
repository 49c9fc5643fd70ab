import type { Objection } from './choosing/reason.ts';

/** The objections of fights, walls, towers and links, given the words for their targets. */
export const DEFENCE: Readonly<Partial<Record<Objection, (them: string) => string>>> = {
  noAttackPart: () => 'it has no working attack part',
  noRangedAttackPart: () => 'it has no working ranged part',
  noHealPart: () => 'it has no working heal part',
  notForIt: () => 'it cannot follow this card',
  unhurt: () => 'no creep is hurt',
  tooFar: () => 'the foes are beyond the range of its condition',
  tooClose: () => 'a foe is too close, and Flee comes first',
  safe: () => 'no armed foe is near',
  sheltered: () => 'it is safe on a rampart',
  unsafe: (them) => `the way to ${them} leads too near an armed foe`,
  underRampart: (them) => `a rampart of the foe covers ${them}`,
  highEnough: () => 'the walls and ramparts are high enough for this controller level',
  crumbling: () => 'a rampart is about to crumble',
  keepsReserve: () => 'it keeps half its energy for a fight',
  notEnoughEnergy: () => 'it has too little energy',
  inactive: () => 'it does not work at this controller level',
  coolingDown: () => 'it is resting after its last sending',
  tooLittle: () => 'it has too little energy to be worth the toll',
  sends: (them) => `energy is sent away from ${them}`,
  receives: () => 'this end of the line only receives',
};
