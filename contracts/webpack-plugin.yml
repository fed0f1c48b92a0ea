# yaml-language-server: $schema=./schema.json
# The file of a webpack plugin, or its class. https://webpack.js.org/contribute/writing-a-plugin/
classes:
  - name: default
    methods:
      - name: apply
        description: webpack calls `apply` once with the compiler, and does not wait for it.
        max_arguments: 1
        async: false
