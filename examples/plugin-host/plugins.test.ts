import { describeContract } from 'spymodel/vitest';
import { expect, test } from 'vitest';

describeContract('plugins/*/index.ts', 'spymodel.yml', { shard: process.env.SHARD });

test('the ftp draft is refused, and its failure is printed here', async () => {
  const draft = await import('./drafts/ftp/index.ts');

  expect(draft).not.toSatisfyContract('spymodel.yml');
  try {
    expect(draft).toSatisfyContract('spymodel.yml');
  } catch (failure) {
    console.log((failure as Error).message);
  }
});
