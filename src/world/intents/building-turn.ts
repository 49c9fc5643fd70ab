import type { Act } from '../draft/actor.ts';
import { actorNow, type Draft } from '../draft/draft.ts';
import { current, edit } from '../draft/draft-list.ts';
import { checkTower, chooseTowerAct, isTowerDeed, workTower } from '../mechanics/combat/towers.ts';
import { checkLink, send } from '../mechanics/energy/links.ts';
import { die } from '../mechanics/life/death.ts';
import { checkRecycle, checkRenew, renew } from '../mechanics/life/renewal.ts';
import {
  cancelSpawning,
  checkDirections,
  checkSpawn,
  setDirections,
  startSpawning,
} from '../mechanics/life/spawning.ts';
import type { Spawn, Structure, Thing } from '../state/things.ts';
import type { World } from '../state/world.ts';
import type { Intent } from './intents.ts';
import type { Refusal } from './refusal.ts';

export function checkBuildingIntent(
  world: World,
  building: Structure,
  intent: Intent,
  target: Thing | undefined,
): Refusal | null {
  switch (building.type) {
    case 'spawn':
      return checkSpawnIntent(world, building, intent, target);
    case 'tower':
      return isTowerDeed(intent.type)
        ? checkTower(world, building, intent.type, target)
        : 'wrongActor';
    case 'link':
      return intent.type === 'transfer'
        ? checkLink(world, building, target, intent.amount)
        : 'wrongActor';
    case 'rampart':
      return intent.type === 'setPublic' ? null : 'wrongActor';
    default:
      return 'wrongActor';
  }
}

function checkSpawnIntent(
  world: World,
  spawn: Spawn,
  intent: Intent,
  target: Thing | undefined,
): Refusal | null {
  switch (intent.type) {
    case 'spawn':
      return checkSpawn(world, spawn, intent.body, intent.name, intent);
    case 'renew':
      return checkRenew(world, spawn, target);
    case 'recycle':
      return checkRecycle(world, spawn, target);
    case 'setDirections':
      return spawn.spawning ? checkDirections(intent.directions) : 'spawnIdle';
    case 'cancelSpawn':
      return spawn.spawning ? null : 'spawnIdle';
    default:
      return 'wrongActor';
  }
}

export function takeBuildingTurn(draft: Draft, before: Structure, acts: readonly Act[]): void {
  for (const act of acts) {
    const { intent, target } = act;
    const building = current(draft.structures, before);
    if (building?.type === 'spawn') {
      workSpawn(draft, building, act);
    } else if (building?.type === 'tower' && target && isTowerDeed(intent.type)) {
      if (act === chooseTowerAct(acts)) workTower(draft, building, intent.type, target);
    } else if (building?.type === 'link' && target?.type === 'link' && intent.type === 'transfer') {
      send(draft, building, target, intent.amount ?? 0);
    } else if (building?.type === 'rampart' && intent.type === 'setPublic') {
      edit(draft.structures, building).isPublic = intent.isPublic;
      draft.layoutChanged = true;
    }
  }
}

function workSpawn(draft: Draft, spawn: Spawn, { intent, target }: Act): void {
  const creep = target && actorNow(draft, target);
  if (intent.type === 'spawn') startSpawning(draft, spawn, intent);
  else if (intent.type === 'renew' && creep) renew(draft, spawn, creep);
  else if (intent.type === 'recycle' && creep) die(draft, creep, 'recycled');
  else if (intent.type === 'setDirections') setDirections(draft, spawn, intent.directions);
  else if (intent.type === 'cancelSpawn') cancelSpawning(draft, spawn);
}
