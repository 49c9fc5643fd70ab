import { plannedPath } from '../../explain/path.ts';
import { heatOf } from '../../history/history.ts';
import { goalProgress, goalTiles } from '../../run/goals.ts';
import { activitiesOf, errandsOf } from '../../run/moment.ts';
import { mapDragOf } from '../drag/on-map.ts';
import { hasBrokenPin } from '../editing/pins.ts';
import { TICKS_PER_SECOND } from '../playback/playback.ts';
import type { GameState } from '../state.ts';
import { editorMarks, playMarks } from './marks.ts';
import { rangesOnShow } from './ranges.ts';
import type { PinMark, Scene } from './scene.ts';

/** Returns a function that reads the scene off a state, working out only what has changed. */
export function createSceneReader(): (state: GameState) => Scene {
  const whole = remember<Scene>();
  const designs = remember<Scene['designs']>();
  const activities = remember<Scene['activities']>();
  const errands = remember<Scene['errands']>();
  const goal = remember<Scene['goal']>();
  const pins = remember<Scene['pins']>();
  const marks = remember<Scene['marks']>();
  const ranges = remember<Scene['ranges']>();
  const path = remember<Scene['path']>();
  const heat = remember<Scene['heat']>();
  const mapDrag = remember<Scene['drag']>();
  return (state) => {
    const { level, plan, design, drag, selected, showsHeat } = state;
    const { run, moment, previous, playing, speed, wanted } = state.playback;
    const { world } = moment;
    const isEditing = state.tab === 'level';
    const scene: Scene = {
      world,
      previous,
      playing,
      pace: speed * TICKS_PER_SECOND,
      camera: state.camera,
      designs: designs([plan.designs], () => plan.designs.map(({ name }) => name)),
      activities: activities([moment], () => activitiesOf(moment)),
      errands: errands([moment, previous], () => (previous === world ? errandsOf(moment) : null)),
      waiting: moment.waiting,
      goal: goal([moment], () => {
        return { tiles: goalTiles(level, world), progress: goalProgress(level, moment).share };
      }),
      won: moment.outcome === 'won',
      pins: pins([run.first, design], () => pinsOf(state)),
      marks: marks(
        [level, state.problemTiles, isEditing, isEditing || !level.raids || world.tick, run.trial],
        () => (isEditing ? editorMarks(state) : playMarks(run, world.tick)),
      ),
      selected,
      ranges: ranges([(selected ?? drag) && world, plan, selected, drag?.held], () =>
        rangesOnShow(state),
      ),
      path: path([selected && moment, selected], () =>
        selected && wanted === null && !plan.script ? plannedPath(run, moment, selected) : [],
      ),
      heat: heat([showsHeat && run], () => (showsHeat ? heatOf(run) : null)),
      drag: mapDrag([drag?.tiles, drag?.result, drag?.spot, drag?.stroke], () => mapDragOf(state)),
      cursor:
        drag?.hand === 'keys' && drag.spot?.type === 'tile'
          ? drag.spot
          : (state.cursor ?? (isEditing ? state.editedTile : null)),
    };
    return whole(Object.values(scene), () => scene);
  };
}

/** Keeps the last value for as long as what it was made from is the same. */
function remember<Value>(): (inputs: readonly unknown[], make: () => Value) => Value {
  let last: { readonly inputs: readonly unknown[]; readonly value: Value } | null = null;
  return (inputs, make) => {
    if (!last?.inputs.every((input, index) => input === inputs[index]))
      last = { inputs, value: make() };
    return last.value;
  };
}

function pinsOf(state: GameState): readonly PinMark[] {
  return (state.plan.designs[state.design]?.orders ?? []).flatMap((order, index) => {
    const { pin } = order;
    return pin
      ? [{ x: pin.x, y: pin.y, number: index + 1, broken: hasBrokenPin(state, order) }]
      : [];
  });
}
