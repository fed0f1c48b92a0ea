# yaml-language-server: $schema=../../contracts/boundaries.schema.json
root: src
rules:
  - layers: [main, orders, payments, shared]
  - acyclic: "**"
