// Every supported compiler gives the same answers, and the native one leaves no process behind.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { checksIn, FILES, PRELUDE } from '../compiler/failures.ts';
import { describeLayer } from '../compiler/layer.ts';
import { withCompiler } from './compilers.ts';
import { projectIn } from './workspaces.ts';

describe.each(['5.4', '5.9', '6', '7.1'])('TypeScript %s', (version) => {
  describeLayer((files) => withCompiler(projectIn('compilers', files), version).dir);
});

test('TypeScript 7.0 is refused, with the versions that will do', async () => {
  const { exec } = withCompiler(projectIn('compilers', { ...FILES, 'run.js': `${PRELUDE} check();` }), '7.0');

  expect(checksIn(await exec(process.execPath, ['run.js']))).toEqual([
    expect.stringMatching(/^return.unverifiable .*7.1 or later/),
  ]);
});

describe.runIf(process.platform === 'linux')('the process of TypeScript 7', () => {
  const CHILDREN = `import fs from 'node:fs';
    const children = () => fs.readdirSync('/proc/self/task')
      .flatMap((task) => fs.readFileSync('/proc/self/task/' + task + '/children', 'utf8').split(' ')).filter(Boolean);`;
  const isRunning = (pid) =>
    fs.existsSync(`/proc/${pid}`) && !/\) Z/.test(fs.readFileSync(`/proc/${pid}/stat`, 'utf8'));

  async function run(body) {
    const script = `${PRELUDE} ${CHILDREN} check(); const [first] = children(); ${body}`;
    const project = withCompiler(projectIn('compilers', { ...FILES, 'run.js': script }), '7.1');
    const result = await project.exec(process.execPath, ['run.js']);
    const pids = fs.readFileSync(path.join(project.dir, 'pids'), 'utf8').split(',');
    await expect.poll(() => pids.filter(isRunning)).toEqual([]);
    return checksIn(result);
  }
  const note = "fs.writeFileSync('pids', [first, ...children()].join());";

  test.each([
    ['ends', ''],
    ['exits', 'process.exit();'],
    ['is killed', "process.kill(process.pid, 'SIGKILL');"],
  ])('is gone once the process that asked %s', async (_, ending) => {
    expect(await run(note + ending)).toEqual(['']);
  });

  test.each([
    ['SIGSTOP', 'did not answer in 2 s'],
    ['SIGKILL', 'the compiler failed'],
  ])('is replaced after %s', async (signal, message) => {
    const checks = await run(`process.kill(first, '${signal}');
      process.env.SPYMODEL_COMPILER_TIMEOUT = '2'; check();
      process.env.SPYMODEL_COMPILER_TIMEOUT = ''; check(); ${note}`);

    expect(checks).toEqual(['', expect.stringMatching(`^return.unverifiable .*${message}`), '']);
  });
});
