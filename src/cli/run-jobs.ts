import { describeModules } from './loading.ts';

export const runJobs = (jobs: { task: 'describe'; file: string }[], timeout: number, _: (text: string) => string) =>
  describeModules(
    jobs.map(({ file }) => file),
    { imports: [], stubs: [], timeout },
  );
