import fc from 'fast-check';
import { expect, it } from 'vitest';
import { builtInDestination } from '../../src/game/built-in.ts';
import { GROUND_TOOLS, THING_TOOLS } from '../../src/game/editor/tools.ts';
import { createSceneReader } from '../../src/game/view/scene-of.ts';
import { blankLevel } from '../../src/levels/blank-level.ts';
import { CAMPAIGN_IDS } from '../../src/levels/campaign.ts';
import { planProblems } from '../../src/levels/checks/plan-problems.ts';
import { checkDraft } from '../../src/levels/format/level-schema.ts';
import { parsePlan } from '../../src/levels/format/plan-format.ts';
import { traySections } from '../../src/ui/plan/tray-items.ts';
import { inEnglish } from '../../src/words/translator.ts';
import { STRUCTURE_TYPES } from '../../src/world/state/things.ts';
import { at, edit, fold, hover, lift, newGame, tile } from './playground.ts';

const RUNS = Number(process.env.RANDOM_PLAYERS ?? 25);
const blank = blankLevel();

const small = fc.integer({ min: 0, max: 3 });
const spot = fc.oneof(
  fc
    .tuple(fc.constantFrom('body', 'orders', 'designs', 'card', 'design'), small)
    .map(([type, index]) => at(type, index)),
  fc.constantFrom({ type: 'spawning' }, { type: 'tray' }, { type: 'bin' }),
  fc
    .tuple(fc.integer({ min: -1, max: 14 }), fc.integer({ min: -1, max: 9 }))
    .map(([x, y]) => tile(x, y)),
);
const PLACED = [
  'body:#',
  'card:#',
  'aim:#',
  'pin:#',
  'when:#.0',
  'when:design.0',
  'design:#',
  'placed:#',
  'nonsense',
];

/** A move is a function of the state, so that it can pick from what the level offers. */
const move = fc.oneof(
  {
    weight: 6,
    arbitrary: fc
      .tuple(
        fc.nat(),
        small,
        fc.constantFrom('pointer', 'tap', 'keys'),
        fc.array(spot, { maxLength: 3 }),
        fc.nat(),
        fc.constantFrom('drop', 'drop', 'drop', 'discard', 'cancelDrag', 'undo', 'tick'),
      )
      .map(([pick, index, hand, spots, aim, end]) => (state) => {
        const items = traySections(state, inEnglish).flatMap((section) =>
          section.items.map((item) => item.source),
        );
        const sources = [...items, ...items, ...PLACED];
        const lifting = lift(sources[pick % sources.length].replace('#', String(index)), hand);
        const { drag } = fold(state, lifting);
        const lit = [...(drag?.spots ?? []), ...(drag?.tiles ?? []).map(({ x, y }) => tile(x, y))];
        const last =
          aim % 4 && lit.length
            ? [hover(lit[aim % lit.length])]
            : [{ type: 'moveHeld', by: { x: 1, y: 0 } }];
        return [lifting, ...spots.flatMap((each) => [hover(each), 'startStroke']), ...last, end];
      }),
  },
  {
    weight: 3,
    arbitrary: fc
      .constantFrom(
        'play',
        'pause',
        'step',
        'restart',
        'undo',
        'redo',
        'toggleHeat',
        'startTrials',
        edit('addDesign'),
        edit('changeCount', { by: 1 }),
      )
      .map((event) => () => [event]),
  },
  fc.nat(200).map((tick) => () => [{ type: 'seek', tick }, ...Array(tick % 40).fill('lookAhead')]),
  spot.map(({ x = 0, y = 0 }) => () => [
    { type: 'selectTile', tile: { x, y } },
    ...Array(10).fill('tick'),
  ]),
  small.map((design) => () => [
    { type: 'openDesign', design },
    { type: 'watchTrial', trial: design },
  ]),
  fc.nat().map(
    (pick) => () =>
      pick % 3
        ? []
        : [
            {
              type: 'visit',
              destination: builtInDestination(CAMPAIGN_IDS[pick % CAMPAIGN_IDS.length]),
            },
          ],
  ),
);

it('a random player never breaks the game, never leaves the offer and never loses a plan', () => {
  fc.assert(
    fc.property(fc.array(move, { minLength: 40, maxLength: 60 }), (moves) => {
      const sceneOf = createSceneReader();
      const latest = new Map();
      let state = newGame();
      for (const next of moves) {
        for (const event of next(state)) {
          state = fold(state, event);
          sceneOf(state);
        }
        if (state.planId) latest.set(state.planId, state.plan);
        expect(planProblems(state.level, state.plan)).toEqual([]);
        expect(parsePlan(JSON.stringify(state.plan))).toEqual(state.plan);
        expect(new Map(state.saved.plans.map(({ id, plan }) => [id, plan]))).toEqual(latest);
      }
    }),
    { seed: 20_261, numRuns: RUNS },
  );
});

it('a random author always has a level that runs, and that opens again', () => {
  const tools = [...GROUND_TOOLS, ...THING_TOOLS, ...STRUCTURE_TYPES, 'remover'].map(
    (tool) => `tool:${tool}`,
  );
  const place = fc
    .tuple(fc.integer({ min: -1, max: 18 }), fc.integer({ min: -1, max: 12 }))
    .map(([x, y]) => tile(x, y));
  const stroke = fc
    .tuple(
      fc.constantFrom(...tools, 'object:0', 'object:3', 'entry:0', 'entry:0.0', 'piece:road'),
      place,
      fc.oneof(place, spot),
    )
    .map(([source, from, to]) => [lift(source), hover(from), 'startStroke', hover(to), 'drop']);
  const changes = fc.oneof(
    fc.constantFrom('survive', 'destroy', 'sandbox').map((type) => ({ goal: { type } })),
    fc.nat(9).map((controllerLevel) => ({ controllerLevel })),
    fc.nat(200).map((tickLimit) => ({ tickLimit })),
    fc.nat(12).map((rows) => ({ terrain: blank.terrain.slice(0, rows) })),
    fc.constant({ goal: { type: 'escort', design: 'Worker', to: { x: 5, y: 5 } } }),
  );
  const deed = fc.oneof(
    { weight: 6, arbitrary: stroke },
    changes.map((each) => [{ type: 'editLevel', changes: each }]),
    fc.constantFrom(['undo'], ['redo'], Array(130).fill('tick')),
  );
  const property = fc.property(fc.array(deed, { minLength: 30, maxLength: 40 }), (deeds) => {
    const sceneOf = createSceneReader();
    let state = fold(newGame(), {
      type: 'startDraft',
      level: blank,
      plan: blank.starter,
      notes: [],
    });
    for (const events of deeds) {
      state = fold(state, events);
      sceneOf(state);
      expect(checkDraft(JSON.parse(JSON.stringify(state.saved.plans[0].draft)))).toEqual(
        state.level,
      );
    }
  });
  fc.assert(property, { seed: 20_262, numRuns: RUNS });
});
