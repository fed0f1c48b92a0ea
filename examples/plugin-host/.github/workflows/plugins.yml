# The contract is the one list of supported hosts: each becomes two jobs, which share the plugins.
name: plugins
on: [push, pull_request]

jobs:
  hosts:
    runs-on: ubuntu-latest
    outputs:
      hosts: ${{ steps.contract.outputs.matrix }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with: { node-version: lts/* }
      - run: npm ci
      - id: contract
        shell: bash
        run: |
          matrix=$(npx spymodel matrix spymodel.yml)
          echo "matrix=$matrix" >> "$GITHUB_OUTPUT"

  test:
    needs: hosts
    strategy:
      fail-fast: false
      matrix:
        host: ${{ fromJSON(needs.hosts.outputs.hosts).include }}
        shard: [1/2, 2/2]
    runs-on: ${{ matrix.host.os }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: ${{ matrix.host.version }}
      - run: npm ci
      - run: npx vitest run
        env:
          SHARD: ${{ matrix.shard }}
