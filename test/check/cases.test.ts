import { describe, expect, test } from 'vitest';
import { checkContract, formatViolations } from '../../src/index.ts';
import { cases } from '../support/cases.ts';
import { project, summary } from '../support/project.ts';

describe.each([...new Set(cases.map(({ group }) => group))])('%s', (name) => {
  for (const { title, file, files, options, violations, says = [] } of cases.filter(({ group }) => group === name)) {
    test(title, async () => {
      delete globalThis.touched;
      const { path } = project(files);

      const result = checkContract(await import(path(file)), path('spymodel.yml'), options);

      const message = formatViolations(result.violations);
      expect(summary(result.violations), message).toEqual(violations);
      expect(result.ok).toBe(violations.length === 0);
      for (const text of says) expect(message).toContain(text);
      expect(JSON.parse(JSON.stringify(result.violations))).toEqual(result.violations);
      expect(globalThis.touched).toBeUndefined();
    });
  }
});
