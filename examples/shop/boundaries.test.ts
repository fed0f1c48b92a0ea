import 'spymodel/vitest';
import { expect, test } from 'vitest';

// The layers are in spymodel.boundaries.yml. payments has markers; orders and shared have an __embargo__.json.
test('the shop respects its boundaries', () => {
  expect(new URL('./src', import.meta.url)).toRespectBoundaries();
});
