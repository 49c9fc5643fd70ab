import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { subset } from 'semver';
import { expect, it } from 'vitest';

const manifestOf = (folder: string) => JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
const { engines, devDependencies, scripts, bin } = manifestOf('.');

it('allows no Node version that one of its tools refuses', () => {
  const refusing = Object.keys(devDependencies).filter(
    (name) => !subset(engines.node, manifestOf(`node_modules/${name}`).engines?.node ?? '*'),
  );
  expect(refusing).toEqual([]);
});

it('has every command that the docs call', () => {
  const pages = readdirSync('docs').filter((name) => name.endsWith('.md'));
  const paths = ['README.md', ...pages.map((name) => `docs/${name}`)];
  const text = paths.map((path) => readFileSync(path, 'utf8')).join('\n');
  const tools = text.match(/(?<=npx )\w[\w-]*/g).filter((name) => !(name in bin));
  expect(tools.filter((name) => !existsSync(`node_modules/.bin/${name}`))).toEqual([]);
  expect(Object.keys(scripts)).toEqual(
    expect.arrayContaining(text.match(/(?<=npm run )\w[\w:-]*/g)),
  );
});
