import type { Act } from '../../draft/actor.ts';
import type { Draft } from '../../draft/draft.ts';
import { current, edit } from '../../draft/draft-list.ts';
import { recordFlow, recordLoss } from '../../draft/record.ts';
import type { Intent } from '../../intents/intents.ts';
import type { Refusal } from '../../intents/refusal.ts';
import { isActive } from '../../state/active.ts';
import { isStructure, type Thing, type Tower } from '../../state/things.ts';
import { rangeBetween } from '../../state/tile.ts';
import type { World } from '../../state/world.ts';
import { TOWER_COST, type TowerDeed, towerPower } from '../../stats/buildings.ts';
import { damagedNow } from '../building/repair.ts';
import { mend, strike, victimOf } from './damage.ts';

/** A tower does one thing a tick: the first of these that it was asked for. */
const TOWER_DEEDS = ['heal', 'repair', 'attack'] as const;

export function isTowerDeed(type: Intent['type']): type is TowerDeed {
  return TOWER_DEEDS.some((deed) => deed === type);
}

export function checkTower(
  world: World,
  tower: Tower,
  deed: TowerDeed,
  target: Thing | undefined,
): Refusal | null {
  if (!target || !isTowerTarget(deed, target)) return 'wrongTarget';
  if (tower.energy < TOWER_COST) return 'notEnoughEnergy';
  return isActive(world, tower) ? null : 'inactive';
}

function isTowerTarget(deed: TowerDeed, target: Thing): boolean {
  if (target.type === 'creep') return deed !== 'repair';
  return deed !== 'heal' && (isStructure(target) || target.type === 'controller');
}

export function chooseTowerAct(acts: readonly Act[]): Act | undefined {
  return TOWER_DEEDS.flatMap((deed) => acts.filter((act) => act.intent.type === deed))[0];
}

export function workTower(draft: Draft, tower: Tower, deed: TowerDeed, target: Thing): void {
  if (tower.energy < TOWER_COST || (deed === 'attack' && target.id === tower.id)) return;
  const power = towerPower(deed, rangeBetween(tower, target));
  const victim = deed === 'repair' ? damagedNow(draft, target) : victimOf(draft, target);
  if (!victim) return;
  if (deed === 'attack') strike(draft, 'tower', tower, victim, power);
  else if (deed === 'heal') mend(draft, tower, target, power);
  else if (victim.type !== 'creep')
    edit(draft.structures, victim).hits = Math.min(victim.hitsMax, victim.hits + power);

  // Looked up again, because it may have repaired itself.
  edit(draft.structures, current(draft.structures, tower) ?? tower).energy -= TOWER_COST;
  if (deed === 'repair') recordFlow(draft, 'repair', tower, victim, TOWER_COST);
  else recordLoss(draft, tower, TOWER_COST);
}
