# yaml-language-server: $schema=./schema.json
# The file of a hapi plugin, or a plugin object. https://hapi.dev/api/#plugins
x-plugin: &plugin
  functions: [{ name: register, max_arguments: 2 }]
  variables:
    - { name: name, optional: true, annotation: string, min: 1 }
    - { name: version, optional: true, annotation: string }
    - { name: multiple, optional: true, annotation: boolean }
    - { name: once, optional: true, annotation: boolean }
    - { name: dependencies, optional: true, annotation: "string | string[] | Record<string, string>" }
    - name: requirements
      optional: true
      exact: true
      variables: [{ matching: "{node,hapi}", optional: true, annotation: string }]
  any_of:
    - { description: It has a name., variables: [name] }
    - description: Its package.json gives the name.
      variables: [{ name: pkg, variables: [{ name: name, annotation: string, min: 1 }] }]

any_of:
  - { description: It exports the plugin as `plugin`., variables: [{ name: plugin, <<: *plugin }] }
  - { description: The module itself is the plugin., <<: *plugin }
  - { description: The plugin is the default export., variables: [{ name: default, <<: *plugin }] }
