import type { Intent } from '../../world/intents/intents.ts';

/** The methods whose names are not those of their intents. */
const METHODS: Readonly<Partial<Record<Intent['type'], string>>> = {
  upgrade: 'upgradeController',
  massAttack: 'rangedMassAttack',
  follow: 'move',
  spawn: 'spawnCreep',
  renew: 'renewCreep',
  recycle: 'recycleCreep',
  cancelSpawn: 'spawning.cancel',
};

export function methodOf(type: Intent['type']): string {
  return METHODS[type] ?? type;
}
