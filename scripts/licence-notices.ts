import fs from 'node:fs';
import path from 'node:path';
import type { Rolldown } from 'tsdown';

const PACKAGE_ROOT = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

/** Writes the licence of every package whose code is in the bundle. */
export function licenceNotices(): Rolldown.Plugin {
  const roots = new Set<string>();
  return {
    name: 'licence-notices',
    generateBundle(_, bundle) {
      for (const output of Object.values(bundle)) {
        for (const id of output.type === 'chunk' ? output.moduleIds : []) roots.add(PACKAGE_ROOT.exec(id)?.[0] ?? '');
      }
      roots.delete('');
      const notices = [...roots].sort().map((root) => {
        const { name, version } = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));
        const licence = fs.readdirSync(root).find((file) => /^licen[cs]e/i.test(file));
        if (!licence) this.error(`${name} is bundled, and has no licence file`);
        return `## ${name} ${version}\n\n${fs.readFileSync(path.join(root, licence), 'utf8').trim()}\n`;
      });
      const source = ['# Bundled packages\n', ...notices].join('\n');
      this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-LICENSES.md', source });
    },
  };
}
