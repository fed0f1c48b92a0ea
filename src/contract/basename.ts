export { basenameOf, usesPlaceholder as usesBasename } from './placeholders.ts';
