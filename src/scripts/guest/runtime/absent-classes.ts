import { RoomObject } from '../objects/room-object.ts';
import { OwnedStructure, Structure } from '../objects/structure.ts';
import { type Lack, refusals } from './absent.ts';

export interface Class {
  readonly prototype: object;
}

/** There are none of these, but scripts extend their prototypes and ask `instanceof`. */
const ABSENT: readonly (readonly [name: string, base: Class, Lack, methods: string])[] = [
  ['StructureExtractor', OwnedStructure, 'minerals', ''],
  ['StructureFactory', OwnedStructure, 'minerals', 'produce'],
  ['StructureInvaderCore', OwnedStructure, 'structure', ''],
  ['StructureKeeperLair', OwnedStructure, 'structure', ''],
  [
    'StructureLab',
    OwnedStructure,
    'minerals',
    'runReaction reverseReaction boostCreep unboostCreep',
  ],
  ['StructureNuker', OwnedStructure, 'rooms', 'launchNuke'],
  ['StructureObserver', OwnedStructure, 'rooms', 'observeRoom'],
  ['StructurePortal', Structure, 'rooms', ''],
  ['StructurePowerBank', OwnedStructure, 'power', ''],
  ['StructurePowerSpawn', OwnedStructure, 'power', 'processPower'],
  ['StructureTerminal', OwnedStructure, 'market', 'send'],
  ['Deposit', RoomObject, 'minerals', ''],
  ['Mineral', RoomObject, 'minerals', ''],
  ['Nuke', RoomObject, 'rooms', ''],
  [
    'PowerCreep',
    RoomObject,
    'power',
    'move moveTo moveByPath transfer withdraw drop pickup say spawn suicide usePower renew',
  ],
];

function absentClass(name: string, base: Class, lack: Lack, methods: string): Class {
  const made = Object.defineProperty(class {}, 'name', { value: name });
  Object.setPrototypeOf(made.prototype, base.prototype);
  if (methods) Object.assign(made.prototype, refusals(name, lack, methods));
  return name === 'PowerCreep' ? Object.assign(made, refusals(name, lack, 'create')) : made;
}

export const ABSENT_CLASSES = Object.fromEntries(
  ABSENT.map((row) => [row[0], absentClass(...row)]),
);
