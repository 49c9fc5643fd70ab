import type { Scene } from '../../game/view/scene.ts';
import { hash } from '../geometry/noise.ts';
import { ageOf, type VisualEffect } from './effect.ts';
import { editEffects, winEffects } from './occasions.ts';
import { happeningEffects } from './reactions.ts';

/** Work makes no more effects while this many are showing, and nothing does beyond twice as many. */
const BUSY = 160;

/** Up to this pace, in ticks a second, every tick has its effects. */
const CALM_PACE = 10;

/** How the scene came from the one drawn before it. */
export type SceneChange = 'none' | 'tick' | 'jump' | 'room';

export function changeBetween(before: Scene | null, { world, previous }: Scene): SceneChange {
  if (before?.world.terrain.tiles !== world.terrain.tiles) return 'room';
  if (before.world === world) return 'none';
  return previous !== world && world.tick > before.world.tick ? 'tick' : 'jump';
}

/** The effects that are still running, and those that the new scene starts. */
export function nextEffects(
  running: readonly VisualEffect[],
  before: Scene | null,
  scene: Scene,
  now: number,
): readonly VisualEffect[] {
  const change = changeBetween(before, scene);
  if (!before || change === 'room') return [];
  const effects = change === 'jump' ? [] : running.filter((effect) => ageOf(effect, now) < 1);
  const isEdit =
    change !== 'tick' && (before.drag !== null || before.world.tick === scene.world.tick);
  if (isEdit && (change === 'jump' || before.waiting !== scene.waiting))
    effects.push(...editEffects(before, scene, now));
  if (change === 'tick') addHappenings(effects, scene, now);
  if (scene.won && !before.won && change !== 'jump') effects.push(...winEffects(scene, now));
  return effects;
}

function addHappenings(effects: VisualEffect[], scene: Scene, now: number): void {
  const { happenings, tick } = scene.world;
  // Above one tick a frame, most ticks are never seen, which thins their effects already.
  const share = scene.playing ? CALM_PACE / Math.min(60, scene.pace) : 1;
  for (let count = 0; count < happenings.length; count++) {
    // Starting further along each tick gives every creep its turn when the list is busy.
    const index = (count + tick * 7) % happenings.length;
    const happening = happenings[index];
    if (!happening || effects.length > BUSY * 2) return;
    const isWork = 'target' in happening;
    if (isWork && (effects.length > BUSY || hash(tick, index, 0) >= share)) continue;
    effects.push(...happeningEffects(happening, scene, now));
  }
}
