# yaml-language-server: $schema=./schema.json
# The file of a database migration, as Knex, Sequelize, Kysely, node-pg-migrate and their kin load it.
description: A migration has `up` to apply it, and `down` to take it back.
any_of:
  - { description: They are named exports., functions: [up, down] }
  - { description: They are members of the default export., variables: [{ name: default, functions: [up, down] }] }
  - { description: They are methods of the default class., classes: [{ name: default, methods: [up, down] }] }
