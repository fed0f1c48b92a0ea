// Runs inside the runtime under study, and writes down the name and kind of everything that it offers.
import fs from 'node:fs';
import { builtinModules, createRequire } from 'node:module';
import process from 'node:process';
import * as outside from '../../outside.mjs';

const require = createRequire(import.meta.url);
const { modules, samples, output } = require('./task.json');
const names = {};

function read(holder, key) {
  try {
    return holder[key];
  } catch {
    return undefined;
  }
}

/** Its own keys and those that it inherits, but for what every object or function has. */
function keysOf(holder) {
  const keys = new Set();
  const isCommon = (object) => !object || object === Object.prototype || object === Function.prototype;
  for (let object = holder; object && (object === holder || !isCommon(object)); ) {
    for (const key of Object.getOwnPropertyNames(object)) keys.add(key);
    object = Object.getPrototypeOf(object);
  }
  return [...keys].filter((key) => /^[a-z_$][\w$]*$/i.test(key));
}

function kindOf(value) {
  if (value === null) return 'undefined';
  if (typeof value !== 'object') return typeof value;
  return [null, Object.prototype].includes(Object.getPrototypeOf(value)) ? 'namespace' : 'instance';
}

function noteMethods(path, prototype) {
  for (let object = prototype; object && object !== Object.prototype; object = Object.getPrototypeOf(object)) {
    for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(object))) {
      names[`${path}.prototype.${key}`] ??= typeof value === 'function' ? 'function' : 'undefined';
    }
  }
}

function note(path, value, depth) {
  names[path] = kindOf(value);
  if (depth === 0 || Object(value) !== value || value === globalThis || Array.isArray(value)) return;
  if (typeof value === 'function') noteMethods(path, read(value, 'prototype'));
  for (const key of keysOf(value)) {
    if (typeof value !== 'function' || !['name', 'length', 'prototype', 'arguments', 'caller'].includes(key))
      note(`${path}.${key}`, read(value, key), depth - 1);
  }
}

async function attempt(load) {
  try {
    return { value: await load() };
  } catch {
    return undefined;
  }
}

for (const key of keysOf(globalThis)) note(key, read(globalThis, key), 2);
for (const key of outside.keys) if (!names[key]) note(key, outside.read(key), 2);
note('import.meta', import.meta, 1);
for (const specifier of modules) {
  const required = await attempt(() => require(specifier));
  const imported = await attempt(() => import(specifier));
  if (required || imported) note(specifier, required ? required.value : imported.value.default, 2);
  for (const name of Object.keys(imported?.value ?? {})) names[`${specifier}#${name}`] = 'export';
}
for (const [name, file] of Object.entries(samples)) {
  if (await attempt(() => import(new URL(file, import.meta.url).href))) names[name] = 'syntax';
}

fs.writeFileSync(output, JSON.stringify({ names, builtinModules }));
process.exit(0);
