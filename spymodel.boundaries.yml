# yaml-language-server: $schema=contracts/boundaries.schema.json
root: src
rules:
  - description: The layers of docs/architecture.md, from the highest to the lowest.
    layers:
      - [cli, index.ts]
      - runtimes
      - worker
      - embedded
      - generate
      - boundaries
      - engine
      - check
      - [portability, compiler, baseline]
      - violations
      - reflect
      - contract
      - source
      - types
      - base
      - text
  - independent: [portability, compiler, baseline]
  - acyclic: "*"
  - description: The stages of a boundary check, from the last to the first.
    layers:
      - [boundaries/init, boundaries/show, boundaries/check.ts]
      - boundaries/judge
      - boundaries/codebase.ts
      - boundaries/rules
      - boundaries/targets
      - boundaries/scan
      - boundaries/tree
  - description: Boundaries are static, and load no module.
    from: boundaries
    deny: [reflect, check, engine, "!engine/options.ts"]
  - deny: ../matchers
  - description: One verdict in every runner. The one file that asks a runner to load a module does so only inside it.
    except: engine/importers.ts
    deny_packages: [vitest, "@vitest/*", "@jest/*", expect, "bun:test"]
  - description: A check does no input or output of its own.
    from: check
    deny_packages: [node:fs, node:child_process]
