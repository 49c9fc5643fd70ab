import { checkBody } from '../../world/mechanics/life/spawning.ts';
import { isActive } from '../../world/state/active.ts';
import { type Id, isStructure, type Owner } from '../../world/state/things.ts';
import type { World } from '../../world/state/world.ts';
import type { CardRunner } from '../cards/card-runner.ts';
import { MAX_MEMORY_SIZE, MAX_SAY_LENGTH } from '../limits.ts';
import type { ScriptFlag } from '../output.ts';
import { createRoutes } from '../paths/routes.ts';
import type { HostCalls } from '../protocol.ts';
import { ERR_BUSY, ERR_INVALID_ARGS, ERR_NOT_OWNER, OK, RETURN_CODES } from '../return-codes.ts';
import type { Budget } from '../vm/budget.ts';
import type { Arguments, Value } from '../vm/vm.ts';
import { type Drawing, draw, drawPath } from './drawing.ts';
import { eventsOf } from './events.ts';
import type { IntentQueue } from './intent-queue.ts';
import type { Mirror } from './mirror.ts';
import { BodySchema, FlagsSchema, isReason, readAct, readJson, readOrder } from './requests.ts';
import type { Transcript } from './transcript.ts';

/** One tick's world, and what the script has made of it so far. */
export interface Notes {
  readonly world: World;
  readonly intentQueue: IntentQueue;
  readonly says: Map<Id, string>;
  drawing: Drawing;
  flags?: readonly ScriptFlag[];
  memory?: string;
  lacksLoop?: true;
}

interface Services {
  readonly owner: Owner;
  readonly mirror: Mirror;
  readonly budget: Budget;
  readonly transcript: Transcript;
  readonly cardRunner: CardRunner;
  readonly compile: (module: number) => Value;
}

type Answers = Readonly<Record<keyof HostCalls, (notes: Notes, args: Arguments) => Value>>;

/** The fuel for weighing one card, walk and all. */
const CARD_COST = 5000;

/** The host's side of `Host`. */
export function createAnswers(services: Services): Answers {
  const { owner, mirror, budget, transcript, cardRunner, compile } = services;
  const routes = createRoutes(owner, budget.charge);
  const idOf = (ref: string): Id | undefined => mirror.thingOf(ref)?.id;
  /** Long text costs its reader, or its writer, in proportion. */
  const paid = (text: string): string => {
    budget.charge(text.length * 4);
    return text;
  };
  const silent =
    (act: (notes: Notes, args: Arguments) => void): Answers['log'] =>
    (notes, args) =>
      void act(notes, args);
  return {
    act({ intentQueue }, args): number {
      const [by, target] = [idOf(args.text(1)), idOf(args.text(2))];
      const intent = readAct(args.text(0), owner, by, target, args.number(3));
      return intentQueue.submit(intent, args.number(4) !== 0);
    },
    order: ({ intentQueue }, args) =>
      intentQueue.submit(readOrder(paid(args.text(0)), owner, mirror), args.number(1) !== 0),
    checkBody({ world }, args): number {
      const spawn = mirror.thingOf(args.text(0));
      const body = readJson(BodySchema, paid(args.text(1))) ?? [];
      const refusal = spawn?.type === 'spawn' ? checkBody(world, spawn, body) : 'wrongActor';
      return refusal ? RETURN_CODES[refusal] : OK;
    },
    turnDown({ intentQueue }, args): number {
      const [method, by, reason] = [args.text(0), idOf(args.text(1)) ?? '', args.text(2)];
      return isReason(reason)
        ? intentQueue.turnDown({ by, method, target: null, reason })
        : ERR_INVALID_ARGS;
    },
    readiness(_notes, args): number {
      const creep = mirror.thingOf(args.text(0));
      if (creep?.type !== 'creep' || creep.owner !== owner) return ERR_NOT_OWNER;
      return creep.diesAt === null ? ERR_BUSY : OK;
    },
    cancel: ({ intentQueue }, args) => intentQueue.cancel(args.text(0), idOf(args.text(1)) ?? ''),
    isActive({ world }, args): number {
      const thing = mirror.thingOf(args.text(0));
      return Number(thing !== undefined && (!isStructure(thing) || isActive(world, thing)));
    },
    terrain: ({ world }) => routes.terrain(world),
    costs: ({ world }, args) => routes.costs(world, args.number(0)),
    search: ({ world }, args) => routes.search(world, args),
    events: ({ world }) =>
      paid(JSON.stringify(world.happenings.flatMap((each) => eventsOf(each, mirror.refOf)))),
    cpu: () => budget.used(),
    compile: (_notes, args) => compile(args.number(0)),
    log: silent((_notes, args) => transcript.log(paid(args.text(0)))),
    fail: silent((_notes, args) => transcript.fail(paid(args.text(0)), paid(args.text(1)))),
    noLoop: silent((notes) => {
      notes.lacksLoop = true;
    }),
    say: silent(({ says }, args) => {
      const creep = mirror.thingOf(args.text(0));
      if (creep?.type !== 'creep' || creep.owner !== owner) return;
      const text = paid(args.text(1)).slice(0, MAX_SAY_LENGTH);
      if (text) says.set(creep.id, text);
      else says.delete(creep.id);
    }),
    draw: silent(({ drawing }, args) => draw(drawing, paid(args.text(0)))),
    drawPath: silent(({ drawing }, args) =>
      drawPath(drawing, paid(args.text(0)), paid(args.text(1))),
    ),
    drawing: ({ drawing }) => paid(drawing.visuals.map((each) => JSON.stringify(each)).join('\n')),
    drawingSize: ({ drawing }) => drawing.size,
    erase: silent((notes) => {
      notes.drawing = { visuals: [], size: 0 };
    }),
    card({ world }, args): Value {
      budget.charge(CARD_COST);
      return cardRunner.card(world, args.text(0), mirror.thingOf(args.text(1)), paid(args.text(2)));
    },
    spawn: (_notes, args) => cardRunner.spawn(paid(args.text(0))),
    saveFlags: silent((notes, args) => {
      notes.flags = readJson(FlagsSchema, args.text(0)) ?? undefined;
    }),
    saveMemory: silent((notes, args) => {
      const text = args.text(0);
      if (text.length <= MAX_MEMORY_SIZE) notes.memory = text;
    }),
  };
}
