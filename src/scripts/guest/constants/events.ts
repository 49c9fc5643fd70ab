export const EVENTS = {
  ATTACK: 1,
  OBJECT_DESTROYED: 2,
  ATTACK_CONTROLLER: 3,
  BUILD: 4,
  HARVEST: 5,
  HEAL: 6,
  REPAIR: 7,
  RESERVE_CONTROLLER: 8,
  UPGRADE_CONTROLLER: 9,
  EXIT: 10,
  POWER: 11,
  TRANSFER: 12,
} as const;

export const ATTACK_TYPES = {
  MELEE: 1,
  RANGED: 2,
  RANGED_MASS: 3,
  DISMANTLE: 4,
  HIT_BACK: 5,
  NUKE: 6,
} as const;

export const HEAL_TYPES = { MELEE: 1, RANGED: 2 } as const;
