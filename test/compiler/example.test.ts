import { expect, test } from 'vitest';
import { example, failures } from '../support/project.ts';

test('the typed host passes its plugins and refuses its drafts, with which the compiler alone is content', async () => {
  const { vitest, spymodel, tsc } = example('typed-host');

  const result = await vitest();
  expect(failures(result)).toEqual([]);
  expect(result.tests).toHaveLength(2);
  expect(await tsc()).toMatchObject({ output: '', status: 0 });

  const { output, status } = await spymodel(['drafts/cast.ts', 'drafts/text.ts']);
  expect(status).toBe(1);
  expect(output).toContain('its live value has no `setup`');
  expect(output).toContain('in `lookup()`, string is not assignable to number');
});
