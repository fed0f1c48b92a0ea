// Scripts for the tests of a compiler that fails. Each prints one line of JSON for each check.
export const FILES = {
  'plugin.js': 'export const count = () => 1;',
  'spymodel.yml': 'functions: [{ name: count, return_annotation: number }]',
};

export const PRELUDE = `
  import { checkContract } from 'spymodel';
  import * as plugin from './plugin.js';
  function check() {
    const { violations } = checkContract(plugin, 'spymodel.yml', { source: './plugin.js' });
    console.log(JSON.stringify(violations.map(({ code, message, fix }) => [code, message, fix].join(' | ')).join()));
  }`;

export const checksIn = ({ stdout }) => stdout.trim().split('\n').map(JSON.parse);
