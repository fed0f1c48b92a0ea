# yaml-language-server: $schema=./schema.json
# The file of a Fastify plugin. https://fastify.dev/docs/latest/Reference/Plugins/
functions:
  - name: default
    description: Fastify calls a plugin with the instance, the options and, unless it is async, `done`.
    max_arguments: 3
    any_of:
      - { description: An async plugin takes no `done`., async: true, length: { max: 2 } }
      - { description: Any other may take `done`., async: false }
    variables:
      - { symbol: skip-override, optional: true, annotation: boolean }
      - { symbol: fastify.display-name, optional: true, annotation: string }
      - symbol: plugin-meta
        optional: true
        description: What fastify-plugin is given beside the function.
        variables:
          - { name: name, optional: true, annotation: string }
          - { name: fastify, optional: true, annotation: string }
          - { name: dependencies, optional: true, annotation: "string[]" }
          - name: decorators
            optional: true
            variables: [{ matching: "{fastify,request,reply}", optional: true, annotation: "(string | symbol)[]" }]
