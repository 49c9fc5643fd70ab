import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { find, parse, walk } from 'css-tree';
import { buildInMemory } from '../../../src/build/bundles.ts';
import { TARGET } from '../../../src/build/oldest-browsers.ts';
import { mdn, tooNew } from './support.ts';

const TYPES = Object.keys(mdn.css.types);

/** What the oldest browsers lack in these style sheets, after the build has lowered what it can. */
export async function tooNewInStyles(files: string[]) {
  const input = Object.fromEntries(files.map((file, index) => [`sheet${index}`, file]));
  const built = await buildInMemory({
    configFile: false,
    publicDir: false,
    build: { target: TARGET, rolldownOptions: { input, output: { assetFileNames: '[name].css' } } },
  });
  return files.flatMap((path, index) => {
    const file = relative('.', path);
    const isCopied = file.startsWith('public');
    return tooNewIn(file, String(isCopied ? readFileSync(path) : built.get(`sheet${index}.css`)));
  });
}

function tooNewIn(file, css) {
  const found = [];
  const check = (paths, prefixes = []) => found.push(...tooNew(file, paths, prefixes));
  const prefixesOf = (name) => ['-webkit-', '-moz-'].filter((each) => css.includes(each + name));
  walk(parse(css, { parseCustomProperty: true }), function (node) {
    const { type, name, property, unit } = node;
    // What has a vendor's prefix is meant for one browser.
    if (/^-[a-z]/.test(name ?? property)) return;
    if (type === 'Atrule') {
      if (name === 'supports') return walk.skip;
      check([`css.at-rules.${name}`]);
    } else if (type === 'Feature' || type === 'FeatureRange') {
      const { name: feature } = name ? node : find(node, (each) => each.type === 'Identifier');
      check([`css.at-rules.${this.atrule.name}.${feature}`]);
    } else if (type === 'NestingSelector') check(['css.selectors.nesting']);
    else if (type.startsWith('Pseudo')) check([`css.selectors.${name}`], prefixesOf(name));
    else if (type === 'Declaration') {
      check([`css.properties.${property}`], prefixesOf(property));
    } else if (type === 'Identifier' && this.declaration) {
      const owner = this.declaration.property;
      check([`css.properties.${owner}.${name}`], [...prefixesOf(owner), ...prefixesOf(name)]);
    } else if (type === 'Dimension') check([`css.types.length.${unit}`]);
    else if (type === 'Function') {
      check([`css.types.${name}`, ...TYPES.map((each) => `css.types.${each}.${name}`)]);
      if (node.children.first?.name === 'from') check([`css.types.color.${name}.relative_syntax`]);
    }
  });
  return found;
}
