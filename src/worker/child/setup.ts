import { SETUP_VARIABLE, type Setup } from '../messages.ts';

export const setup: Setup = JSON.parse(process.env[SETUP_VARIABLE] ?? '');
