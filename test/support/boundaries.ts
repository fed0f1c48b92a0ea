import fs from 'node:fs';
import path from 'node:path';
import { checkBoundaries } from '../../src/index.ts';
import { project } from './project.ts';

/** A project with symbolic links as well, each from its name to its target. */
export function linkedProject(files, links = {}) {
  const result = project(files);
  for (const [name, target] of Object.entries(links)) {
    fs.mkdirSync(path.dirname(result.path(name)), { recursive: true });
    fs.symlinkSync(result.path(target), result.path(name), 'junction');
  }
  return result;
}

/** The violations in a tree, as `code file:line path`. */
export function breachesIn(files, { links, root = '.', ...options } = {}) {
  const { dir } = linkedProject(files, links);
  return checkBoundaries(path.join(dir, root), options).violations.map(({ code, location, path: name }) =>
    `${code} ${path.relative(dir, location.file).replaceAll(path.sep, '/')}:${location.line} ${name}`.trim(),
  );
}

/** A folder that nothing may import. */
export const closed = {
  'b/__embargo__.json': { allowed_export_modules: [] },
  'b/t.ts': 'export const v = 1; export type T = 1;',
};

/** The result of checking a tree. Warnings give their files from that tree. */
export function resultIn(files, { links, root = '.', ...options } = {}) {
  const { dir } = linkedProject(files, links);
  const { violations, warnings = [] } = checkBoundaries(path.join(dir, root), options);
  const prefix = `${path.relative('.', dir).replaceAll(path.sep, '/')}/`;
  return { violations, warnings: warnings.map((warning) => warning.replaceAll(prefix, '')) };
}

/** A boundary that opens `Page`, and neither `inner` nor core/secret.ts. */
export const core = {
  'core/index.ts': '/** @boundary */\n/** @public */\nexport const Page = 1;\nexport const inner = 2;',
  'core/secret.ts': 'export const secret = 1;',
};
