export { EnvironmentStorage as Storage } from './storage.ts';

export const id = 'env';
export const stability = 'beta';
