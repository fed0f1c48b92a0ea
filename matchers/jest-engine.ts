// What `spymodel/jest` loads when a test first uses it.
export { createMatchers } from './create-matchers.ts';
export { describeContractIn } from './describe-contract.ts';
