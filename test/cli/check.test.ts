import fs from 'node:fs';
import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { installed, project, root, summary } from '../support/project.ts';
import { run } from '../support/run.ts';

const files = {
  'spymodel.yml': 'functions: [{ name: run, arguments: [{ name: task, annotation: string }] }]',
  'good.ts': 'export function run(task: string) {}',
  'bad.ts': 'export function run(task: number) {}',
};
const good = files['good.ts'];

async function checkJson(more, args, env) {
  const result = await project({ ...files, ...more }).spymodel(['--format', 'json', ...args], env);
  return { ...result, ...JSON.parse(result.stdout) };
}

test('exit 0 when all hold, and 1 with the diff when one does not', async () => {
  const { spymodel } = project(files);

  expect(await spymodel(['good.ts'])).toMatchObject({ status: 0, output: '1 module checked: no violations\n' });
  const result = await spymodel(['*.ts']);
  expect(result.status).toBe(1);
  expect(result.stdout).toMatch(
    /^bad\.ts breaks spymodel\.yml in 1 place\n[\s\S]*\+ function run\(task: number\)[\s\S]*2 modules checked: 1 violation in 1\n$/,
  );
});

test("ImportSpy's flags name the contract and trace each requirement", async () => {
  const result = await project({ 'rules/other.yml': files['spymodel.yml'], 'good.ts': good }).spymodel([
    '-s',
    'rules/other.yml',
    '-l',
    'debug',
    'good.ts',
  ]);

  expect(result.status).toBe(0);
  expect(result.stderr).toMatch(
    /^DEBUG +checking function run \(rules\/other\.yml:1:13\)\nDEBUG +checking argument run .*\nINFO +good\.ts: 0 violations\n$/,
  );
});

test('the default contract may stand beside the module, which a folder names', async () => {
  const { spymodel } = project({
    'a/spymodel.yml': 'functions: [run]',
    'a/index.ts': good,
    'b/spymodel.yml': 'functions: [stop]',
    'b/index.ts': good,
  });

  expect((await spymodel(['a'])).status).toBe(0);
  expect((await spymodel(['*/index.ts', '!a/**'])).stdout).toContain('1 module checked: 1 violation');
});

test('a folder that exists by a name is that folder, in a glob and in an exclusion', async () => {
  const { spymodel } = project({
    ...files,
    'app/(shop)/[id]/route.ts': good,
    'app/(shop)/(old)/route.ts': files['bad.ts'],
    'app/shop/d/route.ts': files['bad.ts'],
  });

  expect((await spymodel(['app/(shop)/**/route.ts', '!**/(old)'])).output).toBe('1 module checked: no violations\n');
});

test.each([
  [[], 'Name at least one module'],
  [['good.ts', 'gone/*.ts'], 'No module matches `gone/*.ts`'],
  [['infre'], 'Did you mean `infer`?'],
  [['--formt', 'json', 'good.ts'], 'Unknown option `--formt`. Did you mean `--format`?'],
  [['good.ts', '--format'], 'argument missing'],
  [['good.ts', '--format', 'xml'], '--format takes pretty, json, github or sarif'],
  [['good.ts', '--timeout', 'soon'], '--timeout takes a number'],
  [['good.ts', '-l', 'LOUD'], 'Unknown log level `LOUD`'],
  [['good.ts', '-s', 'gone.yml'], 'Cannot find the contract `gone.yml`'],
  [['good.ts', '-s', 'broken.yml'], 'broken.yml:1:1: Unknown key `functons`'],
  [['types', 'a', 'b'], 'Unexpected argument `b`'],
])('%j is exit 2, without a stack trace', async (args, cause) => {
  const result = await project({ ...files, 'broken.yml': 'functons: [a]' }).spymodel(args);

  expect(result).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

test.each(['', 'infer', 'types', 'matrix', 'boundaries', 'boundaries check', 'boundaries show', 'boundaries init'])(
  'spymodel %s --help has an example',
  async (command) => {
    const result = await project().spymodel([...command.split(' ').filter(Boolean), '--help']);

    expect(result).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(new RegExp(`^Usage: spymodel ${command}[^]*\\nExample:\\n`)),
    });
  },
);

test('--version', async () => {
  const { version } = JSON.parse(fs.readFileSync(`${root}/package.json`, 'utf8'));

  expect((await project().spymodel(['-v'])).stdout).toBe(`${version}\n`);
});

test.each(['module', 'commonjs'])(
  'real TypeScript loads in a package of type %s, each file with its own tsconfig',
  async (type) => {
    const plugin = `import { Level } from '@lib/level';
    import { sealed } from './sealed';
    @sealed export class Job { constructor(private level = Level.High) {} }
    export function run(task: string) {}`;
    const tree = (folder) => ({
      [`${folder}/tsconfig.json`]: {
        compilerOptions: { experimentalDecorators: true, paths: { '@lib/*': [`./${folder}-lib/*`] } },
      },
      [`${folder}/${folder}-lib/level.ts`]: 'export enum Level { Low, High }',
      [`${folder}/sealed.ts`]: 'export const sealed = (target) => target;',
      [`${folder}/plugin.ts`]: plugin,
    });
    const awaiting = `await Promise.resolve();\n${good}`;

    const result = await checkJson({ 'package.json': { type }, ...tree('a'), ...tree('b'), 'awaits.ts': awaiting }, [
      '*/plugin.ts',
      'awaits.ts',
    ]);

    expect(result).toMatchObject({ violations: [], ok: true, status: 0 });
  },
);

describe('a module that misbehaves', () => {
  test.each([
    ['throws', 'throw new Error("no database");', 'no database'],
    ['does not parse', 'export function (', 'could not be loaded'],
    ['throws in colour', 'throw new Error("\\x1b[91mno\\x1b[0m database")', 'could not be loaded: no database'],
    ['exits with 0', 'process.exit(0);', 'it exited the process with code 0'],
    ['leaves a rejection', 'Promise.reject(new Error("late"));', 'late'],
    ['awaits for ever', 'await new Promise(() => {});', 'awaits something that never happens'],
    ['waits on a timer', 'await new Promise((resolve) => setTimeout(resolve, 1e8));', 'did not finish loading in 5 s'],
    ['spins', 'while (true) {}', 'did not finish loading in 5 s'],
    ['exports then', 'export function then() {}', 'exports `then`'],
  ])('is unverifiable if it %s, and the others are still checked', async (_, code, cause) => {
    const { violations, status } = await checkJson({ 'awkward.ts': `${good}\n${code}` }, [
      '--timeout',
      '5',
      'awkward.ts',
      'good.ts',
      'bad.ts',
    ]);

    expect(violations).toMatchObject([
      { code: 'module.unverifiable', module: 'awkward.ts', message: expect.stringContaining(cause) },
      { code: 'argument.mismatch', module: 'bad.ts' },
    ]);
    expect(status).toBe(1);
  });

  test('may print, send and leave timers without spoiling the report', async () => {
    const noisy = `${good}
      console.log('hello'); process.stdout.write('::error::forged \\x1b[2J');
      process.send?.({ outcome: { violations: [] } });
      setInterval(() => {}, 1000);`;

    expect(await checkJson({ 'noisy.ts': noisy }, ['noisy.ts'])).toMatchObject({
      ok: true,
      status: 0,
      stderr: 'hello\n\\::error::forged \\u001b[2J\n',
    });
  });

  test('is not blamed on the next module', async () => {
    const more = {
      'bomb.ts': `${good}\nsetInterval(() => { if (globalThis.next) process.exit(3); }, 1);`,
      'slow.ts': `${good}\nglobalThis.next = true; await new Promise((resolve) => setTimeout(resolve, 50));`,
    };

    expect(await checkJson(more, ['bomb.ts', 'slow.ts'])).toMatchObject({ violations: [] });
  });

  test('cannot set the environment that a contract asks for', async () => {
    const more = {
      'spymodel.yml': 'deployments: [{ systems: [{ environment: { variables: [READY] } }] }]',
      'sets.ts': 'process.env.READY = "1"; process.chdir(".."); export {};',
    };

    expect(summary((await checkJson(more, ['sets.ts', 'good.ts'])).violations)).toEqual([
      'environment.missing READY',
      'environment.missing READY',
    ]);
  });
});

describe('output', () => {
  const hostile = {
    'spymodel.yml': `
      variables: [{ name: text, value: x, description: "::set-output name=a::b" }]
      exact: true
      deployments: [{ systems: [{ environment: { secrets: [TOKEN] } }] }]`,
    'a,b%.cjs': `console.log(process.env.TOKEN);
      exports.text = 'a\\n::error::forged %0A \\x1b[31m \\x9b \\u202e ##[group] ' + process.env.TOKEN;
      exports['\\n::warning::key \\x1b[2J [a](b)'] = 1;`,
  };
  const output = (format) =>
    project(hostile).spymodel(['--format', format, '-l', 'DEBUG', 'a,b%.cjs'], { TOKEN: 'tok-51xq' });

  test.each(['pretty', 'json', 'github', 'sarif'])(
    'as %s holds no secret, escape sequence or forged command',
    async (format) => {
      const result = await output(format);

      expect(result.status).toBe(1);
      expect(result.output).not.toContain('51xq');
      expect(result.output.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]|##\[/u);
      expect(result.output.match(/^\s*::\S*/gm) ?? []).toEqual(format === 'github' ? ['::error', '::error'] : []);
    },
  );

  test('as json keeps the text whole, with relative files', async () => {
    const { violations } = JSON.parse((await output('json')).stdout);

    expect(violations[0]).toMatchObject({
      actual: 'a\n::error::forged %0A \x1b[31m \x9b \u202e ##[group] [secret]',
      location: { file: 'a,b%.cjs', line: 2 },
      rule: { file: 'spymodel.yml', line: 2 },
    });
  });

  test('as github annotates the source', async () => {
    expect((await project(files).spymodel(['--format', 'github', 'bad.ts'])).stdout).toBe(
      '::error file=bad.ts,line=1,col=21,title=argument.mismatch::run: `task` is number, not string%0ADeclare `task` as string.%0ARule: spymodel.yml:1:52\n',
    );
    expect((await output('github')).stdout).toMatch(/^::error file=a%2Cb%25\.cjs,line=2,.*%250A/);
  });

  test('as sarif is valid SARIF 2.1.0', async () => {
    const schemaFile = createRequire(import.meta.url).resolve(
      '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json',
    );
    const Ajv = createRequire(schemaFile)('ajv');
    const { $schema, id, ...schema } = JSON.parse(fs.readFileSync(schemaFile, 'utf8'));
    const validate = new Ajv({ format: 'full' }).compile(schema);
    const reports = [await output('sarif'), await project(files).spymodel(['--format', 'sarif', 'good.ts'])].map(
      ({ stdout }) => JSON.parse(stdout),
    );

    for (const report of reports) expect(validate(report) ? [] : validate.errors).toEqual([]);
    expect(validate({ ...reports[0], version: '1' })).toBe(false);
    expect(reports[0].runs[0].results[0]).toMatchObject({
      ruleId: 'variable.mismatch',
      locations: [{ physicalLocation: { artifactLocation: { uri: 'a%2Cb%25.cjs' } } }],
    });
  });

  test.each([
    ['a checkout', { '.git/HEAD': '' }, undefined, 'packages/app/'],
    ['a workspace without .git', {}, '.', 'packages/app/'],
    ['a checkout inside the workspace', { 'packages/.git/HEAD': '' }, '.', 'app/'],
    ['a submodule', { '.git/HEAD': '', 'packages/app/.git': '' }, '.', 'packages/app/'],
    ['a workspace that is elsewhere', { '.git/HEAD': '', 'other/a': '' }, 'other', 'packages/app/'],
  ])('as github and sarif has paths from the root of %s', async (_, more, workspace, prefix) => {
    const { path } = project({ ...more, 'packages/app/spymodel.yml': 'functions: [stop]', 'packages/app/a.ts': good });
    const format = (name) =>
      run(process.execPath, [installed('spymodel/dist/cli.cjs'), '--format', name, 'a.ts'], {
        cwd: path('packages/app'),
        env: { GITHUB_WORKSPACE: workspace ? path(workspace) : '' },
      });

    expect((await format('github')).stdout).toMatch(new RegExp(`file=${prefix}a.ts,.*Rule: ${prefix}spymodel.yml`));
    expect((await format('sarif')).stdout).toContain(`"uri": "${prefix}a.ts"`);
  });

  test('as sarif describes each rule', async () => {
    const { runs } = JSON.parse((await project(files).spymodel(['--format', 'sarif', 'bad.ts'])).stdout);

    expect(runs[0].tool.driver.rules).toMatchObject([
      {
        id: 'argument.mismatch',
        shortDescription: { text: 'An argument differs from the contract' },
        fullDescription: { text: expect.stringContaining('another kind') },
        help: { text: expect.stringContaining('Change the code') },
      },
    ]);
  });

  test('has colour where it is forced, unless NO_COLOR is set', async () => {
    const { spymodel } = project(files);

    expect((await spymodel(['bad.ts'], { FORCE_COLOR: '1', NO_COLOR: '' })).stdout).toContain('\x1b[31m+ function run');
    expect((await spymodel(['bad.ts'], { FORCE_COLOR: '1' })).stdout).not.toContain('\x1b');
  });
});

test.runIf(process.platform === 'linux' && fs.existsSync('/usr/bin/script'))(
  'a long run shows progress on a terminal',
  async () => {
    const { dir } = project({
      ...files,
      'slow.ts': `${good}\nawait new Promise((resolve) => setTimeout(resolve, 1000));`,
    });
    const command = `"${process.execPath}" "${installed('spymodel/dist/cli.cjs')}" good.ts slow.ts`;

    const { stdout } = await run('script', ['-qec', command, '/dev/null'], { cwd: dir, env: { TERM: 'xterm' } });

    expect(stdout).toContain('2/2 slow.ts\r\x1b[2K2 modules checked');
  },
);
