import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';

const folder = path.resolve(import.meta.dirname, '../cases');

/** The cases in test/cases, which its README describes. */
export const cases = fs
  .readdirSync(folder)
  .filter((name) => name.endsWith('.yml'))
  .flatMap((name) =>
    parse(fs.readFileSync(path.join(folder, name), 'utf8')).map((item) => ({ group: name.slice(0, -4), ...item })),
  )
  .map(({ file = 'plugin.ts', module = 'export const unrelated = 1;', contract, files, ...rest }) => ({
    ...rest,
    file,
    files: { [file]: module, 'spymodel.yml': contract, ...files },
  }));
