import 'spymodel/vitest';
import { expect, test } from 'vitest';

// payments states its rules with markers; orders and shared state theirs in __embargo__.json.
test('the shop respects its boundaries', () => {
  expect(new URL('./src', import.meta.url)).toRespectBoundaries();
});
