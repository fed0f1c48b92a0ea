import { expect, test } from 'vitest';
import { openStorage } from './host.ts';

test('the host loads a plugin through its contract', async () => {
  const storage = await openStorage('memory');

  await storage.write('greeting', 'hello');

  expect(await storage.read('greeting')).toBe('hello');
});
