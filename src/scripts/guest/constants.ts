import * as returnCodes from '../return-codes.ts';
import { AFAR } from './constants/afar.ts';
import { COMMODITIES } from './constants/commodities.ts';
import { CREEP_CONSTANTS } from './constants/creeps.ts';
import { ATTACK_TYPES, EVENTS, HEAL_TYPES } from './constants/events.ts';
import { POWER_CONSTANTS } from './constants/powers.ts';
import { RESOURCE_CONSTANTS } from './constants/resources.ts';
import { SENSE_CONSTANTS } from './constants/senses.ts';
import { STRUCTURE_CONSTANTS } from './constants/structures.ts';
import { prefixed } from './constants/tables.ts';

/** Every constant that a script finds as a global. */
export const CONSTANTS: Readonly<Record<string, unknown>> = {
  ...Object.fromEntries(Object.entries(returnCodes).filter(([, code]) => typeof code === 'number')),
  ERR_NOT_ENOUGH_ENERGY: returnCodes.ERR_NOT_ENOUGH_RESOURCES,
  ERR_NOT_ENOUGH_EXTENSIONS: returnCodes.ERR_NOT_ENOUGH_RESOURCES,
  ERR_GCL_NOT_ENOUGH: -15,
  ERR_ACCESS_DENIED: -16,
  ...prefixed({ EVENT: EVENTS, EVENT_ATTACK_TYPE: ATTACK_TYPES, EVENT_HEAL_TYPE: HEAL_TYPES }),
  ...SENSE_CONSTANTS,
  ...CREEP_CONSTANTS,
  ...STRUCTURE_CONSTANTS,
  ...RESOURCE_CONSTANTS,
  ...POWER_CONSTANTS,
  ...AFAR,
  COMMODITIES,
};
