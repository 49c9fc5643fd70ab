// Energy is the only resource here. Scripts name the others all the same.
import { prefixed, rows } from './tables.ts';

const ELEMENTS: Readonly<Record<string, string>> = {
  H: 'HYDROGEN',
  O: 'OXYGEN',
  U: 'UTRIUM',
  K: 'KEANIUM',
  L: 'LEMERGIUM',
  Z: 'ZYNTHIUM',
  X: 'CATALYST',
  G: 'GHODIUM',
};

/** An element and H or O; the part and deeds that they boost; each tier's factor and reaction time. */
const BOOSTERS = rows(`
  U H attack attack 2,3,4 10,5,60
  U O work harvest 3,5,7 10,5,60
  K H carry capacity 2,3,4 10,5,60
  K O ranged_attack rangedAttack,rangedMassAttack 2,3,4 10,5,60
  L H work build,repair 1.5,1.8,2 15,10,65
  L O heal heal,rangedHeal 2,3,4 10,5,60
  Z H work dismantle 2,3,4 20,40,160
  Z O move fatigue 2,3,4 10,5,60
  G H work upgradeController 1.5,1.8,2 10,15,80
  G O tough damage 0.7,0.5,0.3 10,30,150
`);

const GOODS = `ops silicon metal biomass mist utrium_bar lemergium_bar zynthium_bar keanium_bar
  ghodium_melt oxidant reductant purifier battery composite crystal liquid wire switch transistor
  microchip circuit device cell phlegm tissue muscle organoid organism alloy tube fixtures frame
  hydraulics machine condensate concentrate extract spirit emanation essence`.split(/\s+/);

const names: Record<string, string> = {
  HYDROXIDE: 'OH',
  ZYNTHIUM_KEANITE: 'ZK',
  UTRIUM_LEMERGITE: 'UL',
};
for (const [symbol, name] of Object.entries(ELEMENTS)) names[name] = symbol;
for (const good of ['energy', 'power', ...GOODS]) names[good.toUpperCase()] = good;

const REACTIONS: Record<string, Record<string, string>> = {};
const REACTION_TIME: Record<string, number> = {};
const BOOSTS: Record<string, Record<string, object>> = {};
const tiers: string[][] = [[], [], []];

function addReaction(first: string, second: string, product: string, ticks: number): void {
  REACTIONS[first] = { ...REACTIONS[first], [second]: product };
  REACTIONS[second] = { ...REACTIONS[second], [first]: product };
  REACTION_TIME[product] = ticks;
}

addReaction('H', 'O', 'OH', 20);
addReaction('Z', 'K', 'ZK', 5);
addReaction('U', 'L', 'UL', 5);
addReaction('ZK', 'UL', 'G', 5);

for (const [
  element = '',
  partner = '',
  part = '',
  deeds = '',
  factors = '',
  times = '',
] of BOOSTERS) {
  const isAcid = partner === 'H';
  const middle = element + (isAcid ? 'H2O' : 'HO2');
  const middleName = `${ELEMENTS[element]}_${isAcid ? 'ACID' : 'ALKALIDE'}`;
  const steps = [
    [element, partner, element + partner, `${ELEMENTS[element]}_${isAcid ? 'HYDRIDE' : 'OXIDE'}`],
    [element + partner, 'OH', middle, middleName],
    [middle, 'X', `X${middle}`, `CATALYZED_${middleName}`],
  ] as const;
  for (const [tier, [first, second, product, name]] of steps.entries()) {
    addReaction(first, second, product, Number(times.split(',')[tier]));
    const effects = deeds.split(',').map((deed) => [deed, Number(factors.split(',')[tier])]);
    BOOSTS[part] = { ...BOOSTS[part], [product]: Object.fromEntries(effects) };
    names[name] = product;
    tiers[tier]?.push(product);
  }
}

export const RESOURCES_ALL = [
  'energy',
  'power',
  ...Object.keys(ELEMENTS),
  'OH',
  'ZK',
  'UL',
  ...tiers.flat(),
  ...GOODS,
];

export const RESOURCE_CONSTANTS = {
  ...prefixed({ RESOURCE: names }),
  RESOURCES_ALL,
  REACTIONS,
  REACTION_TIME,
  BOOSTS,
};
