import { describeContract } from 'spymodel/vitest';

describeContract('plugins/*.ts', 'spymodel.yml');
