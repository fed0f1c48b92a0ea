import { table } from '../models/user.js';

export const up = (db) => db.run(`alter table ${table} add column name text`);
export const down = (db) => db.run(`alter table ${table} drop column name`);
