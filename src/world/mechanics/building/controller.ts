import type { Actor } from '../../draft/actor.ts';
import type { Writable } from '../../draft/copies.ts';
import type { Draft } from '../../draft/draft.ts';
import { record, recordFlow, tileOf } from '../../draft/record.ts';
import type { Refusal } from '../../intents/refusal.ts';
import type { Controller, Creep, Thing } from '../../state/things.ts';
import { hasActivePart, UPGRADE_POWER } from '../../stats/body.ts';
import {
  CONTROLLER_PROGRESS,
  downgradeTicks,
  MAX_CONTROLLER_LEVEL,
} from '../../stats/controller-levels.ts';

export function checkUpgrade(creep: Creep, target: Thing, inRange: boolean): Refusal | null {
  if (!hasActivePart(creep, 'work')) return 'noWorkPart';
  if (creep.energy === 0) return 'noEnergy';
  if (target.type !== 'controller') return 'wrongTarget';
  if (!inRange) return 'outOfRange';
  return creep.owner === 'me' && target.level > 0 ? null : 'notYourRoom';
}

/** Ticks that the timer gains in any tick with an upgrade. */
const TIMER_GAIN = 100;
/** The energy that a controller of the top level takes in one tick. */
const TOP_LEVEL_INTAKE = 15;
/** The share of the way back up that a downgrade leaves done. */
const PROGRESS_KEPT = 0.9;

export function upgrade(draft: Draft, actor: Actor): void {
  const { controller } = draft;
  if (!controller) return;
  const needed = CONTROLLER_PROGRESS[controller.level];
  const intake = needed === undefined ? TOP_LEVEL_INTAKE - draft.upgraded : actor.energy;
  const energy = Math.min(actor.parts.work * UPGRADE_POWER, actor.energy, intake);
  if (energy <= 0) return;
  actor.energy -= energy;
  draft.upgraded += energy;
  recordFlow(draft, 'upgrade', actor, controller, energy);
  if (needed === undefined) return;

  controller.progress += energy;
  const { tick } = draft.before;
  const isTimerFull =
    controller.downgradesAt + TIMER_GAIN >= tick + downgradeTicks(controller.level);
  if (controller.progress < needed || !isTimerFull) return;
  changeLevel(draft, controller, controller.level + 1);
  controller.progress =
    controller.level === MAX_CONTROLLER_LEVEL ? 0 : controller.progress - needed;
  controller.downgradesAt = tick + downgradeTicks(controller.level) / 2;
}

/** A controller that is left alone loses a level. At level 0 it is nobody's, for good. */
export function runControllerTimer(draft: Draft): void {
  const { controller, tick } = draft;
  if (!controller || controller.level === 0) return;
  if (draft.upgraded > 0) {
    // The 1 makes up for the tick that is passing.
    const full = tick + downgradeTicks(controller.level);
    controller.downgradesAt = Math.min(controller.downgradesAt + TIMER_GAIN + 1, full);
  } else if (controller.downgradesAt <= tick) {
    changeLevel(draft, controller, controller.level - 1);
    const needed = CONTROLLER_PROGRESS[controller.level];
    controller.progress = needed ? controller.progress + Math.round(needed * PROGRESS_KEPT) : 0;
    controller.downgradesAt += downgradeTicks(controller.level) / 2 + 1;
  }
}

function changeLevel(draft: Draft, controller: Writable<Controller>, level: number): void {
  record(draft, {
    type: 'controllerLevel',
    level,
    rose: level > controller.level,
    at: tileOf(controller),
  });
  controller.level = level;
}
