import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { range, scale } from './workbench.ts';

export function boundaryScenarios({ node, installed, folder }) {
  /** viem's sources, where `actions` may not import from `errors`. */
  function viem(name, copies = ['src']) {
    const names = fs
      .readdirSync(installed('viem'), { recursive: true })
      .filter((file) => /^(?!_types|_esm|_cjs|node_modules).*\.ts$/.test(file));
    const files = {};
    for (const copy of copies) {
      for (const file of names) files[`${copy}/${file}`] = fs.readFileSync(installed(`viem/${file}`));
      const others = new Set(names.map((file) => file.split(path.sep)[0]).filter((entry) => entry !== 'actions'));
      files[`${copy}/errors/__embargo__.json`] = {
        allowed_export_modules: [],
        bypass_export_check_for_modules: [...others].map((entry) => `${copy}/${entry}`),
      };
    }
    return folder(name, {
      ...files,
      '.rev-dep.config.json': {
        configVersion: '1.0',
        rules: [
          {
            path: '.',
            moduleBoundaries: [{ name: 'actions', pattern: 'src/actions/**', deny: ['src/errors/**'] }],
          },
        ],
      },
      '.dependency-cruiser.json': {
        forbidden: [
          { name: 'actions', severity: 'error', from: { path: '^src/actions/' }, to: { path: '^src/errors/' } },
        ],
        options: { tsPreCompilationDeps: true, doNotFollow: { path: 'node_modules' }, skipAnalysisNotInRules: true },
      },
    });
  }
  const edges = (pairs) =>
    [...new Set(pairs.map((pair) => pair.map((file) => file.replace(/^.*?src\d*\//, '')).join(' ')))].sort();
  const boundaries = (cwd, ...flags) => ({
    node,
    cwd,
    args: [installed('spymodel/dist/cli.cjs'), 'boundaries', 'check', '--format', 'json', ...flags],
    findings: ({ stdout }) =>
      edges(
        JSON.parse(stdout)
          .violations.filter(({ code }) => code === 'export.invalid')
          .map(({ location, target }) => [location.file, target]),
      ),
  });
  const revDep = (cwd) => ({
    node,
    cwd,
    args: [installed('.bin/rev-dep'), 'config', 'run', '--format', 'json'],
    findings: ({ stdout }) =>
      edges(
        JSON.parse(stdout).rules[0].checks.moduleBoundaries.issues.map(({ filePath, importPath }) => [
          filePath,
          importPath,
        ]),
      ),
  });
  const dependencyCruiser = (cwd) => ({
    // It needs Node 22 or later.
    node: installed('node/bin/node'),
    cwd,
    args: [installed('.bin/depcruise'), 'src', '--output-type', 'json'],
    findings: ({ stdout }) => edges(JSON.parse(stdout).summary.violations.map(({ from, to }) => [from, to])),
  });
  const onViem =
    (peer, ...flags) =>
    () => {
      const cwd = viem('viem');
      // What was written a moment ago is not cached yet.
      if (flags.length > 0) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2100);
      return { ours: boundaries(cwd, ...flags), theirs: peer(cwd), found: 146 };
    };

  const files = (times) =>
    boundaries(
      viem(
        `files-${times}`,
        range(times).map((index) => `src${index}`),
      ),
    );

  /** Features that each import the next. */
  const features = (count) =>
    Object.fromEntries(range(count).map((index) => [`src/f${index}/index.ts`, `import '../f${(index + 1) % count}';`]));
  const tree = (cwd, ...flags) => ({
    ...boundaries(cwd, ...flags),
    findings: ({ stdout }) => JSON.parse(stdout).violations.map(({ location }) => location.file),
  });
  function rules(times) {
    const denied = (index) => ({ from: `f${index}`, deny: [`f${(index + (index ? 2 : 1)) % 1000}`] });
    const config = { root: 'src', rules: range(100 * times).map(denied) };
    return tree(folder(`rules-${times}`, { ...features(1000), 'spymodel.boundaries.yml': config }));
  }
  function baseline(times) {
    const config = { root: 'src', rules: [{ independent: '*' }] };
    const side = tree(
      folder(`baseline-${times}`, { ...features(1000 * times), 'spymodel.boundaries.yml': config }),
      '--baseline',
      'known.json',
    );
    spawnSync(node, [...side.args, '--update-baseline'], { cwd: side.cwd, stdio: 'ignore' });
    fs.appendFileSync(path.join(side.cwd, 'src/f0/index.ts'), "import '../f5';");
    return side;
  }

  return [
    { work: '`boundaries check` on viem', beside: 'rev-dep', target: 2.3, mebibytes: 170, prepare: onViem(revDep) },
    { work: '`boundaries check --cache` on viem', beside: 'rev-dep', target: 1.3, prepare: onViem(revDep, '--cache') },
    { work: '`boundaries check` on viem', beside: 'dependency-cruiser', prepare: onViem(dependencyCruiser) },
    scale('Ten copies of viem', 'one', files, 146),
    scale('1,000 boundary rules', '100', rules),
    scale('10,000 baseline entries', '1,000', baseline),
  ];
}
