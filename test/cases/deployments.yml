- title: the host may fit any whole branch
  contract: &matrix |
    deployments:
      - arch: [AMD64, aarch64]
        systems:
          - os: linux
            libc: glibc
            runtimes: [{ interpreter: node, version: 20.10 }]
      - arch: x86_64
        systems:
          - os: [Windows, macos]
            runtimes:
              - { interpreter: [node, electron], version: '>=22' }
              - interpreter: deno
                modules: [{ filename: other, functions: [never] }, { filename: plugin, functions: [serve] }]
              - { interpreter: bun, modules: [{ filename: other }] }
  options: { host: { arch: x64, os: darwin, interpreter: electron, version: 30.0.0-beta.1 } }
  violations: []

- title: an architecture that no branch lists
  contract: *matrix
  options: { host: { arch: s390x, os: linux, interpreter: node, version: 20.10.0 } }
  violations: [arch.invalid]
  says: ["AMD64, aarch64 or x86_64"]

- title: the systems of other architectures do not count
  contract: *matrix
  options: { host: { arch: arm64, os: windows, interpreter: node, version: 22.0.0 } }
  violations: [os.invalid]
  says: ["allows linux"]

- title: another C library
  contract: *matrix
  options: { host: { arch: x64, os: linux, libc: musl, interpreter: node, version: 20.10.0 } }
  violations: [os.invalid]
  says: ["- // libc: glibc", "+ // libc: musl", "The C library is musl, and the contract allows glibc"]

- title: a range is read as it was typed
  contract: *matrix
  options: { host: { arch: x64, os: linux, libc: glibc, interpreter: node, version: 20.1.0 } }
  violations: [runtime.invalid]
  says: ["node 20.1.0", "node 20.10"]

- title: the modules of a runtime apply by file name
  contract: *matrix
  options: { host: { arch: x64, os: win32, interpreter: deno, version: 2.0.0 } }
  violations: [function.missing serve]

- title: no module of the runtime applies
  contract: *matrix
  options: { host: { arch: x64, os: win32, interpreter: bun, version: 1.0.0 } }
  violations: [filename.mismatch]

- title: an overridden interpreter has no version unless it is given one
  contract: *matrix
  options: { host: { arch: x64, os: win32, interpreter: electron } }
  violations: [runtime.unverifiable]

- title: a later branch may hold where the modules of the first do not
  contract: |
    deployments:
      - systems: [{ runtimes: [{ modules: [{ functions: [absent] }] }, { modules: [{ variables: [unrelated] }] }] }]
  violations: []

- title: Python interpreters load and fit no host
  contract: "deployments: [{ systems: [{ pythons: [{ interpreter: IronPython }, { interpreter: CPython, version: 3.12 }] }] }]"
  options: { host: { interpreter: node, version: 3.12.0 } }
  violations: [runtime.invalid]

- title: the environment compares as text
  contract: &environment |
    deployments:
      - systems:
          - environment:
              variables:
                - { name: LEVEL, value: 1.10 }
                - { name: DEBUG, annotation: boolean }
                - { name: PORT, annotation: int, min: 1024 }
                - { name: MODE, enum: [test, 1] }
                - { name: REGION, pattern: ^eu-, max: 9 }
                - { name: PROXY, optional: true }
              secrets: [TOKEN]
  options: { host: { env: { LEVEL: "1.10", DEBUG: "false", PORT: "8080", MODE: "1", REGION: eu-west-1, TOKEN: t } } }
  violations: []

- title: the environment is broken in every way
  contract: *environment
  options: { host: { env: { LEVEL: "1.1", DEBUG: "yes", PORT: "80", REGION: us-1, TOKEN: "" } } }
  violations:
    [
      environment.mismatch LEVEL,
      environment.mismatch DEBUG,
      environment.invalid PORT,
      environment.missing MODE,
      environment.invalid REGION,
      environment.missing TOKEN,
    ]

- title: the closest environment is reported
  contract: |
    deployments:
      - systems:
          - environment: { variables: { A: a, B: b } }
          - environment: { secrets: [C] }
  options: { host: { env: {} } }
  violations: [environment.missing C]

- title: runtimes is one deployment on any system
  files: { base.yml: 'runtimes: { bun: ">=1.2", node: 20.10 }' }
  contract: '{ extends: ./base.yml, runtimes: { node: ">=22", deno: 2 } }'
  options: { host: { os: aix, interpreter: node, version: 20.10.3 } }
  violations: [runtime.invalid]
  says: ["The runtime is node 20.10.3, and the contract allows node >=22 or deno 2"]
