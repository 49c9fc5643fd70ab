import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { siteFolder } from '../embed/pages.ts';

/** `files` for a server of the site that loses chunks for a while. Empty contents give a 404. */
export function createOutage() {
  const files = {};
  const chunks = ['assets', 'lib/chunks'].flatMap((folder) =>
    readdirSync(join(siteFolder(), folder)).map((name) => `${folder}/${name}`),
  );
  return {
    files,
    /** With no pattern, all that has not been loaded yet is lost. */
    start(pattern = /./) {
      for (const path of chunks.filter((each) => pattern.test(each))) files[path] = '';
    },
    end() {
      for (const path of chunks) delete files[path];
    },
  };
}
