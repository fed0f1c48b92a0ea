types: ./host.ts
variables:
  - name: default
    satisfies: Plugin
    variables: [{ name: name, value: <basename> }]
runtimes: { node: ">=18", bun: ">=1.2" }
portable: true
