import { chance, pick, type Roll } from '../../levels/dice.ts';
import type { Design } from '../../orders/order.ts';
import type { Plan } from '../../run/plan.ts';
import type { Body } from '../../world/stats/body.ts';
import { asOffered, type Survey } from '../survey.ts';
import { sketchDefence } from './defence.ts';
import { sketchEconomy } from './economy.ts';
import { buildingPlots, kitCount } from './places.ts';
import { pinOn, rolesOnOffer } from './roles.ts';
import { addPieces, type Sketcher } from './sketcher.ts';

/** A whole first plan, such as a player would make on seeing the room. Each roll gives another. */
export function sketchPlan(survey: Survey, roll: Roll): Plan {
  const designs = survey.given.map((design) => employ(survey, roll, design));
  const sketcher: Sketcher = { survey, roll, plan: { version: 1, designs, pieces: [] } };
  const { level, home, sources, room } = survey;
  const { goal } = level;

  if (goal.type === 'build') {
    const standing = room.sites.filter((site) => site.structureType === goal.structureType);
    const plots = buildingPlots(survey, pick(roll, [home, ...sources.slice(0, 1)]));
    const type = goal.structureType;
    // A piece from the kit was not built, and the kit's come first.
    const missing = goal.count - standing.length;
    if (missing > 0) addPieces(sketcher, type, plots, kitCount(survey, type) + missing);
  }
  const extensions = pick(roll, [0, 3, 5, 5, 7, 10, 10, 15, 20]);
  const count = Math.min(extensions, kitCount(survey, 'extension'));
  addPieces(sketcher, 'extension', buildingPlots(survey, home), count);

  const isFight = goal.type === 'survive' || goal.type === 'destroy' || goal.type === 'escort';
  if (!isFight || (sources.length > 0 && chance(roll, 80))) sketchEconomy(sketcher);
  if (survey.hasFoes) sketchDefence(sketcher);
  return sketcher.plan;
}

/** Gives one of the level's own creeps a job that its body suits. */
function employ(survey: Survey, roll: Roll, design: Design): Design {
  const { goal } = survey.level;
  if (goal.type === 'escort' && goal.design === design.name) {
    return {
      ...design,
      orders: asOffered(survey, [{ action: 'goto', pin: pinOn('tile', goal.to) }]),
    };
  }
  const uses: Body = design.body.filter((part) => part !== 'move' && part !== 'tough');
  const suited = rolesOnOffer(survey).filter(
    ({ shapes: [{ base }] }) =>
      uses.every((part) => base.includes(part)) &&
      base.every((part) => part === 'move' || uses.includes(part)),
  );
  const role = pick(roll, suited);
  return role ? { ...design, orders: asOffered(survey, role.orders(survey)) } : design;
}
