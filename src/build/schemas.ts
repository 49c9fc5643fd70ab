import { join } from 'node:path';
import { toJsonSchema } from '@valibot/to-json-schema';
import type { GenericSchema } from 'valibot';
import { type Plugin, runnerImport } from 'vite';
import { generated } from './generated.ts';

/** The JSON Schemas of a level and of a plan, by path. */
export async function schemaFiles(root: string): Promise<Map<string, string>> {
  // A plain import would make the whole engine part of the configuration, and each edit a restart.
  const load = async <Module>(file: string): Promise<Module> =>
    (await runnerImport<Module>(join(root, 'src/levels/format', file), { root, logLevel: 'warn' }))
      .module;
  const { levelSchema } =
    await load<typeof import('../levels/format/level-schema.ts')>('level-schema.ts');
  const { planSchema } =
    await load<typeof import('../levels/format/plan-schema.ts')>('plan-schema.ts');
  return new Map([
    ['schema/level.json', write('Hiveloop level', levelSchema)],
    ['schema/plan.json', write('Hiveloop plan', planSchema)],
  ]);
}

function write(title: string, validator: GenericSchema): string {
  // JSON Schema has no words for these. Anything else that it cannot say fails the build.
  const ignoreActions = ['trim', 'normalize', 'to_lower_case', 'check', 'transform'];
  const { $schema, properties, ...rest } = toJsonSchema(validator, { ignoreActions });
  const schema = {
    $schema,
    title,
    ...rest,
    properties: { $schema: { type: 'string' }, ...properties },
  };
  return `${JSON.stringify(schema, null, 2)}\n`;
}

/** Gives the site or the package its `schema/`. */
export function schemas(): Plugin {
  return generated('schema', schemaFiles);
}
