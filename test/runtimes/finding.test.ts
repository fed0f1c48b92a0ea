// Where runtimes are looked for. test/compat/on.test.ts runs real ones of each kind.
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { project } from '../support/project.ts';

/** This Node, under another version's name. */
const posingAs = (version) =>
  `#!/bin/sh\n[ "$1" = --version ] && echo v${version} && exit\nexec "${process.execPath}" "$@"\n`;

function machine(binaries, files = {}) {
  const made = project({ 'spymodel.yml': 'runtimes: { node: ">=20" }', 'a.js': '', ...files, ...binaries });
  for (const name of Object.keys(binaries)) fs.chmodSync(made.path(name), 0o755);
  const unset = ['NVM_DIR', 'NVM_HOME', 'FNM_DIR', 'VOLTA_HOME', 'MISE_DATA_DIR', 'XDG_DATA_HOME', 'XDG_CONFIG_HOME'];
  const env = { ...Object.fromEntries(unset.map((name) => [name, ''])), HOME: made.path('home') };
  const PATH = ['shims', 'bin'].map(made.path).join(':');
  return { ...made, check: (args, more) => made.spymodel([...args, 'a.js'], { ...env, PATH, ...more }) };
}

describe.skipIf(process.platform === 'win32')('on a machine with many runtimes', () => {
  test('all is each allowed version once, from packages, PATH and version managers', async () => {
    const { check, path } = machine(
      {
        'node_modules/lts/bin/node': posingAs('90.0.0'),
        'node_modules/impostor/bin/node': posingAs('99.0.0'),
        'bin/node': posingAs('91.0.0'),
        'home/.nvm/versions/node/v91.0.0/bin/node': posingAs('91.0.0'),
        'home/.nvm/versions/node/v92.0.0/bin/node': posingAs('92.0.0'),
        'home/.nvm/versions/node/v18.20.0/bin/node': posingAs('18.20.0'),
        'home/.local/share/fnm/node-versions/v93.0.0/installation/bin/node': posingAs('93.0.0'),
        'home/.volta/tools/image/node/94.0.0/bin/node': posingAs('94.0.0'),
        'tools/installs/node/95.0.0/bin/node': posingAs('95.0.0'),
        'shims/node': '#!/bin/sh\necho > downloaded',
      },
      {
        'node_modules/lts/package.json': { name: 'node-linux-x64' },
        'node_modules/impostor/package.json': { name: 'impostor' },
      },
    );

    const { status, stdout } = await check(['--on', 'all'], { MISE_DATA_DIR: path('tools') });

    const others = [90, 91, 92, 93, 94, 95].map((major) => `node ${major}.0.0`).join(', ');
    expect(stdout).toContain(`1 module checked on node ${process.versions.node}, ${others}: no violations`);
    expect(status).toBe(0);
    expect(fs.existsSync(path('downloaded'))).toBe(false);
  });

  test('a name is the nearest version, a range the newest in it, and a path that binary', async () => {
    const { check } = machine({
      'home/.nvm/versions/node/v90.1.0/bin/node': posingAs('90.1.0'),
      'home/.nvm/versions/node/v90.10.0/bin/node': posingAs('90.10.0'),
      'vendor/engine': posingAs('91.0.0'),
    });

    const { stdout } = await check(['node', 'node@90', './vendor/engine', 'node'].flatMap((value) => ['--on', value]));

    expect(stdout).toContain(`on node ${process.versions.node}, node 90.10.0, node 91.0.0:`);
  });

  test.each([
    ['deno', 'deno is not installed', 'npm install --save-dev deno'],
    ['node@99', `node@99 is not installed, only ${process.versions.node}`, '--save-dev node-99@npm:node@99'],
    ['./gone', './gone does not exist', 'npm install'],
    ['./spymodel.yml', 'does not run as Node, Bun or Deno', 'npm install'],
    ['node@16', 'node 16.20.0 is too old', 'portable'],
    ['./broken', 'The check did not start', 'NODE_OPTIONS'],
  ])('%s cannot be used, which is a violation that says what to do', async (value, message, fix) => {
    const { check } = machine({ 'bin/node': posingAs('16.20.0'), broken: '#!/bin/sh\necho v90.0.0' });

    const { status, stdout } = await check(['--format', 'json', '--on', value]);

    expect(JSON.parse(stdout).violations).toMatchObject([
      { code: 'runtime.unverifiable', message: expect.stringContaining(message), fix: expect.stringContaining(fix) },
    ]);
    expect(status).toBe(1);
  });

  test('in SARIF a missing runtime has a location, without which GitHub refuses the log', async () => {
    const { runs } = JSON.parse((await machine({}).check(['--format', 'sarif', '--on', 'deno'])).stdout);

    expect(runs[0].results[0].locations).toMatchObject([{ physicalLocation: { artifactLocation: { uri: 'a.js' } } }]);
  });

  test('all warns of a listed runtime that is not installed, and fails if none is', async () => {
    const some = await machine({}, { 'spymodel.yml': 'runtimes: { node: ">=20", bun: ">=1.2" }' }).check([
      '--on',
      'all',
    ]);
    const none = await machine({}, { 'spymodel.yml': 'runtimes: { bun: ">=1.2" }' }).check(['--on', 'all']);

    expect(some).toMatchObject({ status: 0, stderr: expect.stringContaining('Not run on bun') });
    expect(none).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('No version of bun that the contract allows'),
    });
  });
});
