import { rows } from './tables.ts';

/** What is pressed into a bar, and the bar. Each can be made from the other. */
const BARS = rows(`
  U utrium_bar
  L lemergium_bar
  Z zynthium_bar
  K keanium_bar
  G ghodium_melt
  O oxidant
  H reductant
  X purifier
`);

/** A product, the factory's level (0 for any), the amount made, the cooldown, and what goes in. */
const RECIPES = rows(`
  battery 0 50 10 energy:600
  energy 0 500 10 battery:50
  composite 1 20 50 utrium_bar:20 zynthium_bar:20 energy:20
  crystal 2 6 21 lemergium_bar:6 keanium_bar:6 purifier:6 energy:45
  liquid 3 12 60 oxidant:12 reductant:12 ghodium_melt:12 energy:90
  wire 0 20 8 utrium_bar:20 silicon:100 energy:40
  switch 1 5 70 wire:40 oxidant:95 utrium_bar:35 energy:20
  transistor 2 1 59 switch:4 wire:15 reductant:85 energy:8
  microchip 3 1 250 transistor:2 composite:50 wire:117 purifier:25 energy:16
  circuit 4 1 800 microchip:1 transistor:5 switch:4 oxidant:115 energy:32
  device 5 1 600 circuit:1 microchip:3 crystal:110 ghodium_melt:150 energy:64
  cell 0 20 8 lemergium_bar:20 biomass:100 energy:40
  phlegm 1 2 35 cell:20 oxidant:36 lemergium_bar:16 energy:8
  tissue 2 2 164 phlegm:10 cell:10 reductant:110 energy:16
  muscle 3 1 250 tissue:3 phlegm:3 zynthium_bar:50 reductant:50 energy:16
  organoid 4 1 800 muscle:1 tissue:5 purifier:208 oxidant:256 energy:32
  organism 5 1 600 organoid:1 liquid:150 tissue:6 cell:310 energy:64
  alloy 0 20 8 zynthium_bar:20 metal:100 energy:40
  tube 1 2 45 alloy:40 zynthium_bar:16 energy:8
  fixtures 2 1 115 composite:20 alloy:41 oxidant:161 energy:8
  frame 3 1 125 fixtures:2 tube:4 reductant:330 zynthium_bar:31 energy:16
  hydraulics 4 1 800 liquid:150 fixtures:3 tube:15 purifier:208 energy:32
  machine 5 1 600 hydraulics:1 frame:2 fixtures:3 tube:12 energy:64
  condensate 0 20 8 keanium_bar:20 mist:100 energy:40
  concentrate 1 3 41 condensate:30 keanium_bar:15 reductant:54 energy:12
  extract 2 2 128 concentrate:10 condensate:30 oxidant:60 energy:16
  spirit 3 1 200 extract:2 concentrate:6 reductant:90 purifier:20 energy:16
  emanation 4 1 800 spirit:2 extract:2 concentrate:3 keanium_bar:112 energy:32
  essence 5 1 600 emanation:1 spirit:3 crystal:110 ghodium_melt:150 energy:64
`);

function recipe([product = '', level, amount, cooldown, ...inputs]: string[]): [string, object] {
  const components = Object.fromEntries(
    inputs.map((input) => input.split(':')).map(([name, count]) => [name, Number(count)]),
  );
  const figures = { amount: Number(amount), cooldown: Number(cooldown), components };
  return [product, level === '0' ? figures : { level: Number(level), ...figures }];
}

export const COMMODITIES = Object.fromEntries(
  [
    ...BARS.flatMap(([raw, bar]) =>
      rows(`${bar} 0 100 20 ${raw}:500 energy:200\n${raw} 0 500 20 ${bar}:100 energy:200`),
    ),
    ...RECIPES,
  ].map(recipe),
);
