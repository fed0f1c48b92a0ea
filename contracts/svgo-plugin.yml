# yaml-language-server: $schema=./schema.json
# The file of an SVGO plugin with named exports, or a plugin object. https://svgo.dev/docs/plugins-api/
variables:
  - { name: name, annotation: string, min: 1, description: A configuration refers to the plugin by its name. }
  - { name: description, optional: true, annotation: string }
  - { name: params, optional: true, annotation: object }
functions:
  - name: fn
    description: SVGO calls `fn` with the root, the parameters and some information, and uses its visitor at once.
    max_arguments: 3
    async: false
