import type { Design } from '../../orders/order.ts';
import type { Level } from '../../run/level.ts';
import { activitiesOf, creepsOnCards, type Moment } from '../../run/moment.ts';
import { advance, createSimulation } from '../../run/simulation.ts';
import { wholeRoom } from '../view/camera.ts';
import { conditionRanges } from '../view/ranges.ts';
import type { Scene } from '../view/scene.ts';
import type { Demo } from './demo.ts';
import { CARD_DEMOS } from './demos/cards.ts';
import { CONDITION_DEMOS } from './demos/conditions.ts';
import { PART_DEMOS } from './demos/parts.ts';
import { PIECE_DEMOS } from './demos/pieces.ts';
import { TARGET_DEMOS } from './demos/targets.ts';
import type { Topic } from './topics.ts';

/** Ticks a second: slow enough to follow the cards. */
export const DEMO_PACE = 4;

export function demoFor(topic: Topic): Demo {
  switch (topic.type) {
    case 'part':
      return PART_DEMOS[topic.name];
    case 'order':
      return CARD_DEMOS[topic.name];
    case 'target':
      return TARGET_DEMOS[topic.name];
    case 'condition':
      return CONDITION_DEMOS[topic.name];
    case 'piece':
      return PIECE_DEMOS[topic.name];
  }
}

/** Every moment of the run of a level's starter. */
export function playThrough(level: Level): readonly Moment[] {
  const simulation = createSimulation(level, level.starter, 0);
  let moment = simulation.first;
  const moments = [moment];
  while (!moment.isOver) {
    moment = advance(simulation, moment);
    moments.push(moment);
  }
  return moments;
}

/** The tick for a still picture: one in which the card is in use, or else something is done to something. */
export function tellingTick(
  topic: Topic,
  [design]: readonly Design[],
  moments: readonly Moment[],
): number {
  const card =
    topic.type === 'order' && design?.orders.findIndex(({ action }) => action === topic.name);
  const busy = moments.filter((moment) =>
    design && !design.building && typeof card === 'number'
      ? creepsOnCards(moment, design.name)[card]
      : moment.world.happenings.some((each) => 'target' in each),
  );
  const choice = busy.length > 0 ? busy : moments;
  return choice[Math.floor(choice.length / 2)]?.world.tick ?? 0;
}

/** One scene for each moment. */
export function scenesOf(
  { starter: { designs } }: Level,
  moments: readonly Moment[],
): readonly Scene[] {
  const names = designs.map(({ name }) => name);
  const pins = (designs[0]?.orders ?? []).flatMap(({ pin }, index) =>
    pin ? [{ x: pin.x, y: pin.y, number: index + 1, broken: false }] : [],
  );
  return moments.map((moment, tick) => ({
    world: moment.world,
    previous: (moments[tick - 1] ?? moment).world,
    playing: true,
    pace: DEMO_PACE,
    camera: wholeRoom(moment.world.terrain),
    designs: names,
    activities: activitiesOf(moment),
    errands: null,
    waiting: [],
    goal: { tiles: [], progress: 0 },
    won: false,
    pins,
    marks: [],
    selected: null,
    ranges: designs.flatMap((design) => conditionRanges(moment.world, design)),
    path: [],
    heat: null,
    drag: null,
    cursor: null,
  }));
}
