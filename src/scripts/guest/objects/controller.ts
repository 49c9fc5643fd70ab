import type { Controller } from '../../../world/state/things.ts';
import { CONTROLLER_PROGRESS } from '../../../world/stats/controller-levels.ts';
import { ERR_BUSY, ERR_NOT_ENOUGH_RESOURCES, ERR_NOT_OWNER, OK } from '../../return-codes.ts';
import { now } from '../now.ts';
import { refuse } from '../runtime/absent.ts';
import { isCreep, select } from '../runtime/entries.ts';
import { THING } from './room-object.ts';
import { lastSign } from './speech.ts';
import { OwnedStructure, ownerOf } from './structure.ts';

export class StructureController extends OwnedStructure<Controller> {
  get level(): number {
    return this[THING].level;
  }
  get progress(): number | undefined {
    return this[THING].level > 0 ? this[THING].progress : undefined;
  }
  get progressTotal(): number | undefined {
    return CONTROLLER_PROGRESS[this[THING].level];
  }
  get ticksToDowngrade(): number | undefined {
    return this[THING].level > 0 ? this[THING].downgradesAt - now.tick : undefined;
  }
  get sign(): object | undefined {
    return lastSign();
  }
  get safeModeAvailable(): number {
    return 0;
  }
  get isPowerEnabled(): boolean {
    return false;
  }
  activateSafeMode(): number {
    return this.my ? ERR_NOT_ENOUGH_RESOURCES : ERR_NOT_OWNER;
  }
  unclaim(): number {
    return refuse('StructureController.unclaim', 'controller');
  }
  /** It answers as any structure does, and stays. */
  override destroy(): number {
    if (!this.my) return ERR_NOT_OWNER;
    return select(isCreep).some(({ thing }) => ownerOf(thing) !== now.owner) ? ERR_BUSY : OK;
  }
}
