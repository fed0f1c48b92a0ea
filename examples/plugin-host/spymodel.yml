# yaml-language-server: $schema=../../contracts/schema.json
filename: index
variables:
  - { name: id, value: <basename> }
  - { name: stability, enum: [stable, beta] }
classes:
  - name: Storage
    superclasses: [Plugin]
    attributes:
      - { type: instance, name: retries, annotation: number, max: 5 }
    methods:
      - name: read
        arguments: [{ name: key, annotation: string }]
        return_annotation: Promise<string | undefined>
      - name: write
        arguments: [{ name: key, annotation: string }, { name: text, annotation: string }]
        async: true
imports:
  deny: [node:child_process]
deployments:
  - systems:
      - os: [linux, macos, windows]
        runtimes: [{ interpreter: node, version: ">=20" }]
