import type { Run } from '../../history/run.ts';
import type { Level } from '../../run/level.ts';
import type { GameState } from '../state.ts';
import type { Mark } from './scene.ts';

function protectedMarks({ protect = [] }: Level): Mark[] {
  return protect.map((tile) => ({ ...tile, kind: 'protected' }));
}

/** Every way in that a raid may take, and the place of every problem. */
export function editorMarks({
  level,
  problemTiles,
}: Pick<GameState, 'level' | 'problemTiles'>): readonly Mark[] {
  return [
    ...protectedMarks(level),
    ...(level.raids ?? []).flatMap((raid) =>
      raid.from.map((tile): Mark => ({ ...tile, kind: 'raid' })),
    ),
    ...problemTiles.map((tile): Mark => ({ ...tile, kind: 'problem' })),
  ];
}

/** Every way in that is still to be used. A plan has to be ready for all of them, in three trials. */
export function playMarks({ level, waves }: Run, tick: number): readonly Mark[] {
  const toCome = waves.some((wave) => wave.tick > tick) ? (level.raids ?? []) : [];
  const entries = toCome
    .filter((raid) => raid.tick + (raid.spread ?? 0) > tick)
    .flatMap((raid) => raid.from);
  return [...protectedMarks(level), ...entries.map((tile): Mark => ({ ...tile, kind: 'raid' }))];
}
