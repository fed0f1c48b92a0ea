// All wording of violations. Each reason has its category, its message and its fix.

import type { Category } from './violation.ts';
import { boundaries } from './wording/boundaries.ts';
import { calls } from './wording/calls.ts';
import { classes } from './wording/classes.ts';
import { compiler } from './wording/compiler.ts';
import { entries } from './wording/entries.ts';
import { files } from './wording/files.ts';
import { hosts } from './wording/hosts.ts';
import { members } from './wording/members.ts';
import { portability } from './wording/portability.ts';
import { signatures } from './wording/signatures.ts';
import { types } from './wording/types.ts';
import { values } from './wording/values.ts';

export const catalogue = {
  ...entries,
  ...members,
  ...calls,
  ...classes,
  ...values,
  ...types,
  ...compiler,
  ...signatures,
  ...files,
  ...hosts,
  ...portability,
  ...boundaries,
};
export type Reason = keyof typeof catalogue;

export function categoryOf(reason: Reason): Category {
  return catalogue[reason].category;
}
