import type { Level } from '../run/level.ts';
import backDoor from './campaign/back-door.json' with { type: 'json' };
import bait from './campaign/bait.json' with { type: 'json' };
import bucketChain from './campaign/bucket-chain.json' with { type: 'json' };
import digAndCarry from './campaign/dig-and-carry.json' with { type: 'json' };
import drySpell from './campaign/dry-spell.json' with { type: 'json' };
import firstGuard from './campaign/first-guard.json' with { type: 'json' };
import firstHarvest from './campaign/first-harvest.json' with { type: 'json' };
import firstScript from './campaign/first-script.json' with { type: 'json' };
import fullLoad from './campaign/full-load.json' with { type: 'json' };
import hungryTower from './campaign/hungry-tower.json' with { type: 'json' };
import keepAway from './campaign/keep-away.json' with { type: 'json' };
import longWayRound from './campaign/long-way-round.json' with { type: 'json' };
import madeToMeasure from './campaign/made-to-measure.json' with { type: 'json' };
import makeWay from './campaign/make-way.json' with { type: 'json' };
import manyHands from './campaign/many-hands.json' with { type: 'json' };
import mudRoad from './campaign/mud-road.json' with { type: 'json' };
import newHive from './campaign/new-hive.json' with { type: 'json' };
import noteToSelf from './campaign/note-to-self.json' with { type: 'json' };
import peckingOrder from './campaign/pecking-order.json' with { type: 'json' };
import rollCall from './campaign/roll-call.json' with { type: 'json' };
import roomService from './campaign/room-service.json' with { type: 'json' };
import roomToGrow from './campaign/room-to-grow.json' with { type: 'json' };
import rooted from './campaign/rooted.json' with { type: 'json' };
import shortCut from './campaign/short-cut.json' with { type: 'json' };
import spoilage from './campaign/spoilage.json' with { type: 'json' };
import stitchInTime from './campaign/stitch-in-time.json' with { type: 'json' };
import windfall from './campaign/windfall.json' with { type: 'json' };
import wrongTurn from './campaign/wrong-turn.json' with { type: 'json' };
import { checkLevel } from './format/level-schema.ts';

export { CAMPAIGN_IDS, CHAPTERS } from './chapters.ts';

const FILES: readonly { readonly id: string }[] = [
  backDoor,
  bait,
  bucketChain,
  digAndCarry,
  drySpell,
  firstGuard,
  firstHarvest,
  firstScript,
  fullLoad,
  hungryTower,
  keepAway,
  longWayRound,
  madeToMeasure,
  makeWay,
  manyHands,
  mudRoad,
  newHive,
  noteToSelf,
  peckingOrder,
  rollCall,
  roomService,
  roomToGrow,
  rooted,
  shortCut,
  spoilage,
  stitchInTime,
  windfall,
  wrongTurn,
];

/** The campaign's levels pass the same checks as anyone's. */
export function campaignLevel(id: string): Level | undefined {
  const file = FILES.find((level) => level.id === id);
  return file && checkLevel(file);
}
