import { type Message, msg } from '../message.ts';

/** Why a colony did not reach its goal in time. */
export const CAUSES = {
  noCreeps: msg('There were no creeps.'),
  sitesWait: msg('The plan has sites that wait for a higher controller level.'),
  noSites: msg('The plan has no site left for the goal.'),
  noneArrived: msg('No energy was carried there. Select a creep to see where it goes instead.'),
  tooFewCreeps: msg('The creeps kept busy: it takes more of them, or better bodies.'),
  tooWeak: msg('The creeps kept busy: it takes a better body, or less walking.'),

  // Where the energy went
  rotted: (energy: number): Message =>
    msg('{energy, number} energy was left to rot on the ground.', { energy }),
  inOtherStores: (energy: number): Message =>
    msg('{energy, number} energy piled up in other stores.', { energy }),
  inStores: (energy: number): Message =>
    msg('{energy, number} energy lay unused in stores.', { energy }),
  inController: (energy: number): Message =>
    msg('{energy, number} energy went to the controller.', { energy }),
  inOtherSites: (energy: number): Message =>
    msg('{energy, number} energy went into other sites and repairs.', { energy }),
  inSites: (energy: number): Message =>
    msg('{energy, number} energy went into sites and repairs.', { energy }),
  dry: (sources: number, ticks: number): Message =>
    sources > 1
      ? msg('The sources were empty for {ticks, plural, one {# tick} other {# ticks}}.', { ticks })
      : msg('The source was empty for {ticks, plural, one {# tick} other {# ticks}}.', { ticks }),

  // Where a design's time went
  idle: (name: string, percent: number): Message =>
    msg('{name} spent {percent}% of its time idle.', { name, percent }),
  inSwamp: (name: string, percent: number): Message =>
    msg('{name} spent {percent}% of its time tired, in swamp.', { name, percent }),
  tooHeavy: (name: string, percent: number): Message =>
    msg('{name} spent {percent}% of its time tired, with too few move parts.', { name, percent }),
  walking: (name: string, percent: number): Message =>
    msg('{name} spent {percent}% of its time walking.', { name, percent }),
};
