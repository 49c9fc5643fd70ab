import { behaviourOf } from '../../orders/blackboard/behaviours.ts';
import type { ResolvedOrder } from '../../orders/blackboard/colony.ts';
import { foeRangeIn } from '../../orders/choosing/conditions.ts';
import type { Condition, Design, Pin } from '../../orders/order.ts';
import type { Level } from '../../run/level.ts';
import type { Module, Plan } from '../../run/plan.ts';
import { CALLS } from '../../scripts/cards/calls.ts';
import { canFollow } from '../offer/offer.ts';
import { conditionCode, MEASURES } from './measures.ts';
import { functionNames, literal } from './spelling.ts';

const OPENING = `// Your cards as code. A call is true if its card takes the turn.
// Mix in calls like creep.say('Hi') or creep.moveTo(5, 5).
const hive = require('hiveloop');`;

/** A design that is longer than this on one line is spread over several. */
const WIDTH = 64;

/** Writes a condition, and notes what the script needs for it. */
type When = (conditions: readonly Condition[], subject: string | null) => string[];

/** A card plan as a script that plays it the same way. The plan's pieces are not part of it. */
export function asCode(level: Level, { designs }: Plan): readonly Module[] {
  const tests: string[] = [];
  const when: When = (conditions, subject) => {
    const codes = conditions.map((each) => conditionCode(level, each, subject));
    tests.push(...codes);
    return codes.length > 0 ? [`when: ${codes.join(' && ')}`] : [];
  };
  const names = functionNames(designs.map(({ name }) => name));
  const roles = designs.map((design, index) => ({ design, run: names[index] ?? '' }));
  const blocks = [
    OPENING,
    ...roles.map((role) => roleCode(role, when)),
    loopCode(roles, when),
    ...Object.entries(MEASURES).flatMap(([name, code]) =>
      tests.some((test) => test.includes(`${name}(`)) ? [code] : [],
    ),
  ];
  return [{ name: 'main', code: `${blocks.join('\n\n')}\n` }];
}

/** A design, and the name of its function. */
interface Role {
  readonly design: Design;
  readonly run: string;
}

function roleCode({ design, run }: Role, when: When): string {
  const subject = design.building ?? 'creep';
  const lines = behaviourOf(design)
    .orders.filter(({ action }) => canFollow(design, action))
    .map((order) => `if (${callCode(order, subject, when)}) return;`)
    // A Go to and the Drop below it are one errand, and come out as the same line.
    .filter((line, index, all) => line !== all[index - 1]);
  const body = lines.length > 0 ? lines : ['// No cards yet.'];
  return [`function ${run}(${subject}) {`, ...indent(body), '}'].join('\n');
}

function callCode(order: ResolvedOrder, subject: string, when: When): string {
  const { action, card, kind, choose, flag, pin } = order;
  const { name, aim } = CALLS[action];
  // On these cards a foe's range is more than a condition: it also says how far to chase or to run.
  const range = card.role === 'fight' || card.role === 'flee' ? foeRangeIn(order.when) : null;
  const hasRange = range !== null && range >= 0;
  // On these, cargo also replaces the card's own rule for the load that it starts with.
  const load = order.when.filter(({ test }) => test === 'cargo' && order.rules.start !== 'anyLoad');
  const rest = order.when.filter(
    (each) => !load.includes(each) && !(hasRange && each.test === 'foe' && each.is === 'below'),
  );
  const options = [
    pin && `${aim}: ${pinCode(pin)}`,
    !pin && kind !== card.obvious.kind && `${aim}: ${literal(kind)}`,
    !pin && flag === null && choose !== card.obvious.choose && `choose: ${literal(choose)}`,
    flag !== null && `near: ${literal(flag)}`,
    hasRange && `within: ${range}`,
    load.length > 0 && `cargo: ${cargoCode(load)}`,
    ...when(rest, subject),
  ].filter(Boolean);
  return `hive.${name}(${subject}${options.length > 0 ? `, { ${options.join(', ')} }` : ''})`;
}

/** Of two bounds on the same side, the tighter one counts. */
function cargoCode(conditions: readonly Condition[]): string {
  const bounds = (['atLeast', 'below'] as const).flatMap((side) => {
    const values = conditions.filter(({ is }) => is === side).map(({ value }) => value);
    const tightest = side === 'below' ? Math.min(...values) : Math.max(...values);
    return values.length > 0 ? [`${side}: ${tightest}`] : [];
  });
  return `{ ${bounds.join(', ')} }`;
}

function pinCode({ type, x, y }: Pin): string {
  return `{ ${type === 'tile' ? '' : `type: ${literal(type)}, `}x: ${x}, y: ${y} }`;
}

function loopCode(roles: readonly Role[], when: When): string {
  const creeps = roles.filter(({ design }) => !design.building);
  const buildings = roles.filter(({ design }) => design.building);
  const spawning = [
    '// Spawns make the first of these that is short of creeps.',
    'hive.spawn([',
    ...indent(creeps.flatMap(({ design }) => designCode(design, when))),
    ']);',
  ];
  const creepLoop = [
    'for (const creep of Object.values(Game.creeps)) {',
    ...creeps.map(
      ({ design, run }) => `  if (hive.designOf(creep) === ${literal(design.name)}) ${run}(creep);`,
    ),
    '}',
  ];
  const buildingLoop = [
    'for (const building of Object.values(Game.structures)) {',
    ...buildings.map(
      ({ design, run }) =>
        `  if (building.structureType === STRUCTURE_${design.building?.toUpperCase()}) ${run}(building);`,
    ),
    '}',
  ];
  const body = [
    ...(creeps.length > 0 ? [...spawning, ...creepLoop] : []),
    ...(buildings.length > 0 ? buildingLoop : []),
  ];
  return [
    '// This runs once in every tick.',
    'module.exports.loop = function () {',
    ...indent(body),
    '};',
  ].join('\n');
}

function designCode({ name, count, body, when: conditions = [] }: Design, when: When): string[] {
  const fields = [
    `name: ${literal(name)}`,
    `count: ${count}`,
    `body: [${body.map((part) => part.toUpperCase()).join(', ')}]`,
    ...when(conditions, null),
  ];
  const line = `{ ${fields.join(', ')} },`;
  return line.length <= WIDTH ? [line] : ['{', ...indent(fields.map((each) => `${each},`)), '},'];
}

function indent(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}
