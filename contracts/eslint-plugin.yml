# yaml-language-server: $schema=./schema.json
# The entry of an ESLint plugin, or a plugin object. https://eslint.org/docs/latest/extend/plugins
x-members:
  - &meta
    name: meta
    optional: true
    description: ESLint names the plugin by `meta` in its cache and in its debugging output.
    variables:
      - { name: name, optional: true, annotation: string }
      - { name: version, optional: true, annotation: string }
      - { name: namespace, optional: true, annotation: string }
  - &rules
    name: rules
    description: Rules are listed by their names.
    optional: true
    annotation: object
    each:
      description: A rule is an object with `create`. ESLint 9 no longer takes a bare function.
      annotation: object
      functions: [{ name: create, max_arguments: 1, async: false }]
      variables:
        - name: meta
          optional: true
          variables:
            - { name: type, optional: true, enum: [problem, suggestion, layout] }
            - { name: messages, optional: true, annotation: object, each: { annotation: string } }
            - { name: fixable, optional: true, enum: [code, whitespace, null] }
            - { name: schema, optional: true, annotation: array | object | false }
  - &configs
    name: configs
    description: A config is an object, or an array of them.
    optional: true
    annotation: object
    each: { annotation: object | array }
  - &processors
    name: processors
    description: A processor splits a file into blocks, and joins their messages.
    optional: true
    annotation: object
    each:
      functions:
        - { name: preprocess, max_arguments: 2 }
        - { name: postprocess, max_arguments: 2 }
      variables: [{ name: supportsAutofix, optional: true, annotation: boolean }]

variables:
  - { name: default, optional: true, annotation: object, variables: [*meta, *rules, *configs, *processors] }
any_of:
  - { description: The plugin is the default export., variables: [default] }
  - description: Its members are named exports.
    variables: [{ matching: "{rules,configs,processors,languages}" }, *meta, *rules, *configs, *processors]
