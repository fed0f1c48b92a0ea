import fs from 'node:fs';
import path from 'node:path';
import Ajv from 'ajv';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { jsonSchema } from '../../scripts/json-schema.ts';
import { cases } from '../support/cases.ts';
import { root } from '../support/project.ts';

const schema = JSON.parse(jsonSchema());
const validate = new Ajv({ allowUnionTypes: true }).compile(schema);
const errorsIn = (text) => (validate(parse(text, { merge: true })) ? [] : validate.errors);

test('contracts/schema.json is current', async () => {
  await expect(jsonSchema()).toMatchFileSnapshot(path.join(root, 'contracts/schema.json'));
});

test('every key has a description', () => {
  const maps = [schema, ...Object.values(schema.definitions)].filter(({ properties }) => properties);
  const keys = maps.flatMap(({ properties }) => Object.entries(properties));

  expect(keys.length).toBeGreaterThan(80);
  expect(keys.filter(([, { description }]) => !description).map(([key]) => key)).toEqual([]);
});

test.each(globSync(['contracts/*.yml', '**/spymodel.yml'], { cwd: root, ignore: ['**/node_modules'] }))(
  '%s validates',
  (file) => {
    expect(errorsIn(fs.readFileSync(path.join(root, file), 'utf8'))).toEqual([]);
  },
);

test('the contract of every case validates', () => {
  expect(cases.flatMap(({ files }) => errorsIn(files['spymodel.yml']))).toEqual([]);
});

test.each(['functons: [a]', 'functions: [{ name: f, async: 1 }]', 'classes: [{ methods: [a] }]'])(
  '%s does not validate',
  (text) => {
    expect(errorsIn(text)).not.toEqual([]);
  },
);
