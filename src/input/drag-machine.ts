import type { Hand } from '../game/drag/drag.ts';
import { isBrush } from '../game/drag/held.ts';
import { isHomeFor, type Spot } from '../game/drag/spot.ts';
import type { Send } from '../game/events.ts';
import { type Point, tileUnder } from '../game/view/camera.ts';
import type { Hands } from './hands.ts';
import { panning } from './panning.ts';
import { type Gesture, pointing } from './pointing.ts';
import { createRestTimer } from './resting.ts';
import { createEdgeScroller } from './scrolling.ts';
import { arrowOf, isAbandoned, type Key, type Press } from './signals.ts';
import type { Draggable, Surface } from './surface.ts';

export interface DragMachine {
  readonly hands: Hands;
  readonly surface: Surface;
  readonly send: Send;
}

/** How long a brush from the tray rests on a tile before it starts to paint, in ms. */
const REST_MS = 450;

const DOUBLE_TAP_MS = 400;

/**
 * The one machine for every drag. Where it stands in its code is its state:
 *
 *     idle ── press ──▶ pointing ── move ──▶ dragging, or panning on the map
 *       │                  └─────── release ─▶ holding, until a second tap
 *       └──── Enter ─────────────────────────▶ holding, until a second Enter
 *
 * It only reports what the hands do; `update` decides what a drop means. It ends when the hands'
 * listeners are removed, since nothing can wake it after that.
 */
export async function runDragMachine(machine: DragMachine): Promise<never> {
  for (;;) {
    const signal = await machine.hands.next();
    if (signal.type === 'press' && signal.isFirst) await pressed(machine, signal);
    if (signal.type === 'key') await keyed(machine, signal);
  }
}

async function pressed(machine: DragMachine, press: Press): Promise<void> {
  const source = machine.surface.sourceOf(press.target, press.at);
  if (!source && !machine.surface.isMap(press.target)) return;
  await act(machine, press, source, await pointing(machine.hands, press, source !== null));
}

async function act(
  machine: DragMachine,
  press: Press,
  source: Draggable | null,
  intent: Gesture,
): Promise<void> {
  const { surface, send } = machine;
  const isOnMap = surface.isMap(press.target);
  if (intent === 'drag' && source) {
    send({ type: 'lift', source: source.name, hand: 'pointer' });
    const dropped = await dragging(machine, press, source);
    if (dropped && isBrush(source.held)) await holding(machine, source, 'tap');
  } else if (intent === 'tap' && source?.liftsOnTap) {
    await holding(machine, source, 'tap', press.time);
  } else if (intent === 'tap' && isOnMap) {
    send({ type: 'selectTile', tile: tileUnder(surface.roomPoint(press.at)) });
  } else if (intent !== 'nothing' && isOnMap) {
    await panning(machine.hands, surface, send, press);
  }
}

async function keyed(machine: DragMachine, key: Key): Promise<void> {
  const source = machine.surface.sourceOf(key.target, null);
  if (!source?.liftsOnTap) return;
  if (isConfirm(key)) {
    key.claim();
    await holding(machine, source, 'keys');
  } else if (isDelete(key) && source.held.from !== null) {
    key.claim();
    machine.send({ type: 'lift', source: source.name, hand: 'keys' });
    machine.send({ type: 'discard' });
  }
}

/** Follows a pressed pointer to its release. Resolves to whether it was let go over the map. */
async function dragging(machine: DragMachine, press: Press, source: Draggable): Promise<boolean> {
  const { hands, surface, send } = machine;
  const scrollAtEdges = createEdgeScroller(surface.root);
  const restAt = createRestTimer();
  let at = press.at;
  let hasMoved = false;
  surface.capture(press.pointer);
  for (;;) {
    const signal = await hands.nextOrFrame();
    if (isAbandoned(press, signal) || signal.type === 'emptied') {
      if (signal.type === 'cancel') signal.claim();
      if (signal.type === 'press') hands.putBack(signal);
      send({ type: 'cancelDrag' });
      return false;
    }
    if (signal.type === 'gesture' || signal.type === 'key') signal.claim();
    if (signal.type === 'release' && signal.pointer === press.pointer) {
      const [spot] = hover(machine, signal.at);
      send({ type: 'drop' });
      return spot?.type === 'tile';
    }
    if (signal.type === 'move' && signal.pointer === press.pointer) {
      [at, hasMoved] = [signal.at, true];
      hover(machine, at);
    }
    if (signal.type === 'frame') {
      // The page may shift under a pointer that is holding still.
      if (!hasMoved) hover(machine, at);
      hasMoved = false;
      scrollAtEdges(at, signal.time);
      if (isBrush(source.held) && restAt(at, signal.time) > REST_MS) send({ type: 'startStroke' });
    }
  }
}

/** Tells the game what is under a point, and returns it. */
function hover({ surface, send }: DragMachine, at: Point): readonly Spot[] {
  const spots = surface.spotsAt(at);
  send({ type: 'hover', spots, point: surface.gamePoint(at) });
  return spots;
}

/** Holds a thing with no pointer down, until a tap or a key puts it somewhere. A brush stays held. */
async function holding(
  machine: DragMachine,
  source: Draggable,
  hand: Hand,
  since = 0,
): Promise<void> {
  const { hands, send } = machine;
  send({ type: 'lift', source: source.name, hand });
  for (;;) {
    const signal = await hands.next();
    let outcome: Outcome = signal.type === 'emptied' ? 'over' : 'held';
    if (signal.type === 'key') outcome = keyWhileHolding(send, signal);
    if (signal.type === 'press' && signal.isFirst)
      outcome = await pressWhileHolding(
        machine,
        source,
        signal,
        signal.time - since < DOUBLE_TAP_MS,
      );
    if (signal.type === 'move' && hand === 'tap' && !signal.isDown) hover(machine, signal.at);
    if (signal.type === 'cancel') {
      signal.claim();
      outcome = putBack(send);
    }
    if (outcome === 'held') continue;
    if (outcome === 'over' || !isBrush(source.held)) return;
    send({ type: 'lift', source: source.name, hand: signal.type === 'key' ? 'keys' : 'tap' });
  }
}

type Outcome = 'held' | 'dropped' | 'over';

function keyWhileHolding(send: Send, key: Key): Outcome {
  if (key.key === 'Tab') return putBack(send);
  const by = arrowOf(key.key);
  if (!by && !isConfirm(key) && !isDelete(key)) return 'held';
  key.claim();
  if (by) {
    if (key.shift) send({ type: 'startStroke' });
    send({ type: 'moveHeld', by });
    return 'held';
  }
  send({ type: isDelete(key) ? 'discard' : 'drop' });
  return isDelete(key) ? 'over' : 'dropped';
}

async function pressWhileHolding(
  machine: DragMachine,
  source: Draggable,
  press: Press,
  isQuick: boolean,
): Promise<Outcome> {
  const { hands, surface, send } = machine;
  const spots = surface.spotsAt(press.at);
  const other = surface.sourceOf(press.target, null);
  const isOnMap = surface.isMap(press.target);
  const intent = await pointing(hands, press, other !== null);
  if (intent === 'nothing') return 'held';

  const isAgain = intent === 'tap' && other?.name === source.name;
  if (isAgain && isQuick && ['part', 'order'].includes(source.held.type)) {
    // A double tap does what Enter twice does: it adds the thing at the end of its list.
    send({ type: 'lift', source: source.name, hand: 'keys' });
    send({ type: 'drop' });
    return 'dropped';
  }
  const isPlace = spots.some((spot) => isHomeFor(source.held, spot) || spot.type === 'bin');
  const isWrongPlace = !isPlace && !other && spots.length > 0 && !press.target.closest('button');
  if (intent === 'tap' && (isPlace || (isWrongPlace && !isBrush(source.held)))) {
    send({ type: 'hover', spots, point: null });
    send({ type: spots[0]?.type === 'bin' ? 'discard' : 'drop' });
    return 'dropped';
  }
  if (intent === 'drag' && isOnMap && isBrush(source.held)) {
    send({ type: 'lift', source: source.name, hand: 'pointer' });
    send({ type: 'hover', spots, point: surface.gamePoint(press.at) });
    send({ type: 'startStroke' });
    return (await dragging(machine, press, source)) ? 'dropped' : 'over';
  }
  if (isOnMap) {
    await panning(hands, surface, send, press);
    return 'held';
  }
  putBack(send);
  if (!isAgain) await act(machine, press, other, intent);
  return 'over';
}

function putBack(send: Send): Outcome {
  send({ type: 'cancelDrag' });
  return 'over';
}

function isConfirm({ key }: Key): boolean {
  return key === 'Enter' || key === ' ';
}

function isDelete({ key }: Key): boolean {
  return key === 'Delete' || key === 'Backspace';
}
