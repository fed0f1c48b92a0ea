import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { checkContract } from '../src/index.ts';
import { SCOPES } from '../src/violations/violation.ts';
import { example, project, root } from './support/project.ts';

const read = (page) => fs.readFileSync(path.join(root, page), 'utf8');
const manual = fs.readdirSync(path.join(root, 'docs')).map((name) => `docs/${name}`);
const blocksIn = (page, language) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm'))].map(([, text]) => text);
const slug = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

describe.each(['README.md', ...manual])('%s', (page) => {
  test('links only to files and headings that exist', () => {
    const broken = [...read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].filter(([, file, anchor]) => {
      const target = file ? path.join(path.dirname(page), file) : page;
      if (!fs.existsSync(path.join(root, target))) return true;
      return (
        anchor &&
        !read(target)
          .match(/(?<=^#+ ).*/gm)
          .map(slug)
          .includes(anchor)
      );
    });

    expect(broken.map(([link]) => link)).toEqual([]);
  });

  test.each(blocksIn(page, 'yaml'))('contract %# loads', (text) => {
    expect(() => checkContract({}, project({ 'spymodel.yml': text }).path('spymodel.yml'))).not.toThrow();
  });

  test.each(blocksIn(page, 'console'))('command %# prints what is shown', async (text) => {
    const [, name, command, shown] = /^(?:\$ cd examples\/(.*)\n)?\$ (.*)\n([\s\S]*)/.exec(text);
    const [program, ...args] = command.replaceAll('"', '').split(' ');

    expect((await (name ? example(name) : project())[program](args)).output).toBe(shown);
  });
});

test('the README lists every page', () => {
  expect(manual.filter((page) => !read('README.md').includes(`](${page})`))).toEqual([]);
});

test('the manual names every key of the language, and every scope', () => {
  const schema = JSON.parse(read('contracts/schema.json'));
  const keys = [schema, ...Object.values(schema.definitions)].flatMap(({ properties = {} }) => Object.keys(properties));
  const language = ['contracts', 'hosts', 'python'].map((name) => read(`docs/${name}.md`)).join('');

  expect(keys.filter((key) => !language.includes(`${key}\``) && !language.includes(`${key}:`))).toEqual([]);
  expect(SCOPES.filter((scope) => !read('docs/violations.md').includes(`\`${scope}\``))).toEqual([]);
});

test.each([
  ['README.md', ['first-look']],
  ['docs/recipes.md', fs.readdirSync(path.join(root, 'examples/recipes'))],
])('%s shows the contract that each of its commands reads', (page, examples) => {
  const shown = [...read(page).matchAll(/^```ya?ml\n([^`]*)```\n\n```console\n\$ cd (.*)/gm)];

  expect(shown.map(([, , folder]) => path.basename(folder)).sort()).toEqual(examples.sort());
  for (const [, contract, folder] of shown) {
    const file = fs.readdirSync(path.join(root, folder)).find((name) => name.endsWith('.yml'));
    expect(contract).toBe(read(`${folder}/${file}`));
  }
});
