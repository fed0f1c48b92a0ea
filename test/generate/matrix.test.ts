import { expect, test } from 'vitest';
import { project } from '../support/project.ts';

async function matrix(contract, files) {
  const result = await project({ 'spymodel.yml': contract, ...files }).spymodel(['matrix', 'spymodel.yml']);
  const jobs = result.stdout && JSON.parse(result.stdout).include.map((job) => Object.values(job).join(' '));
  return { ...result, jobs };
}

test('each host becomes a job, on one line, and hosts without a runner are named', async () => {
  const result = await matrix(`
deployments:
  - arch: [x86_64, amd64, aarch64, s390x]
    systems:
      - { os: linux, runtimes: [{ interpreter: node, version: 20.10 || 22 }] }
  - systems:
      - { os: macos, runtimes: [{ interpreter: [bun, electron] }] }
      - { os: linux, libc: musl }
`);

  expect(result.jobs).toEqual([
    'ubuntu-latest x64 node 20.10',
    'ubuntu-latest x64 node 22',
    'ubuntu-24.04-arm arm64 node 20.10',
    'ubuntu-24.04-arm arm64 node 22',
    'macos-latest arm64 bun latest',
  ]);
  expect(result.stdout.trim()).not.toContain('\n');
  expect(result.stderr.match(/(?<=runner for ).*/g)).toEqual([
    'linux s390x node 20.10',
    'linux s390x node 22',
    'darwin electron',
    'linux musl',
  ]);
  expect(result.status).toBe(0);
});

test('a key that is left out gives the usual hosts', async () => {
  expect((await matrix('deployments: [{ arch: x64 }]')).jobs).toEqual([
    'ubuntu-latest x64 node lts/*',
    'macos-15-intel x64 node lts/*',
    'windows-latest x64 node lts/*',
  ]);
});

test('a host must fit the contracts that are extended too', async () => {
  const base = 'deployments: [{ systems: [{ os: [linux, windows], runtimes: [{ version: ">=22" }] }] }]';
  const contract =
    '{ extends: ./base.yml, deployments: [{ systems: [{ os: [linux, macos], runtimes: [{ version: 20 || 22 }] }] }] }';

  expect((await matrix(contract, { 'base.yml': base })).jobs).toEqual(['ubuntu-latest x64 node 22']);
});

test.each([
  ['functions: [run]', 'no `deployments`'],
  ['deployments: [{ systems: [{ os: aix }] }]', 'none of these hosts has a runner'],
])('%s is exit 2', async (contract, cause) => {
  expect(await matrix(contract)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
});

const chainOf = (length, deployments) =>
  Object.fromEntries(
    Array.from({ length }, (_, n) => [
      `${n}.yml`,
      `{ deployments: ${deployments(n)}, extends: ${n + 1 < length ? `./${n + 1}.yml` : 'null'} }`,
    ]),
  );

test('the hosts of a long chain of extends do not multiply', async () => {
  const deployments = (n) =>
    `[{ systems: [{ os: linux }, { os: linux }] }, { systems: [{ os: linux, runtimes: [{ version: "${n % 2 ? '>=20' : '<23'}" }] }] }]`;

  expect((await matrix('extends: ./0.yml', chainOf(60, deployments))).jobs.sort()).toEqual([
    'ubuntu-latest x64 node <23',
    'ubuntu-latest x64 node >=20',
    'ubuntu-latest x64 node >=20.0.0 <23.0.0-0',
    'ubuntu-latest x64 node lts/*',
  ]);
});

test('hosts that are too many to list are an error', async () => {
  const runtimes = (n) => Array.from({ length: 1000 }, (_, v) => `{ version: "${n % 2 ? '>=' : '<10'}${v}" }`);
  const chain = chainOf(4, (n) => `[{ systems: [{ runtimes: [${runtimes(n)}] }] }]`);

  expect(await matrix('extends: ./0.yml', chain)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('too many hosts'),
  });
});

test('runtimes gives each runtime on the usual systems', async () => {
  expect((await matrix('runtimes: { node: 20 || 22, bun: ">=1.2" }')).jobs).toHaveLength(9);
});
