export const up = (db) => db.run('create table users (id integer)');
export const down = (db) => db.run('drop table users');
