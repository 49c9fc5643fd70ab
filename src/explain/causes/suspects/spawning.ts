import { CAUSES } from '../../../words/losses/causes.ts';
import { asSentence } from '../../../words/message.ts';
import { describeUnmade } from '../../../words/reasons/spawning.ts';
import { findById, ofType } from '../../../world/state/lookup.ts';
import { bodyCost } from '../../../world/stats/body.ts';
import type { Suspect, Suspicion } from '../suspect.ts';
import { tamperWithStructures } from '../what-if.ts';

function isUnpaid(status: string | undefined): boolean {
  return status === 'tooCostly' || status === 'unsupplied';
}

/** The spawn could not pay for a design. If the foe killed its creeps, that came first. */
export const unpaidDesign: Suspect = ({ run, samples, killings }) =>
  run.colony.behaviours.flatMap(({ design }, index): Suspicion[] => {
    const status = samples
      .map(({ spawnQueue }) => spawnQueue.spawnStatuses[index])
      .findLast((each) => isUnpaid(each?.type));
    if (!status || killings.some(({ victim }) => victim.design === design.name)) return [];
    const cost = bodyCost(design.body);
    const tamper = tamperWithStructures((each, { spawnStatuses }) =>
      each.type === 'spawn' &&
      each.owner === 'me' &&
      !each.spawning &&
      isUnpaid(spawnStatuses[index])
        ? { ...each, energy: cost, capacity: Math.max(cost, each.capacity) }
        : each,
    );
    return [{ problem: asSentence(describeUnmade(status, design)), whatIf: { tamper } }];
  });

/** The defeat came while the first creep of a design was still in the spawn. */
export const lateBirth: Suspect = ({ last: { world, defeat }, followed }) => {
  if (!defeat || defeat.type === 'overLimit') return [];
  return ofType(world.structures, 'spawn').flatMap(({ id, spawning }): Suspicion[] => {
    const creep = spawning && findById(world.creeps, spawning.creep);
    if (!spawning || creep?.owner !== 'me' || followed.get(creep.design)?.size !== 0) return [];
    const tamper = tamperWithStructures((each, moment) =>
      each.id === id && each.type === 'spawn' && each.spawning?.creep === creep.id
        ? { ...each, spawning: { ...each.spawning, doneAt: moment.world.tick } }
        : each,
    );
    return [{ problem: CAUSES.bornLate(creep.name, spawning.needTime), whatIf: { tamper } }];
  });
};
