# yaml-language-server: $schema=./schema.json
# The file of a Stylelint rule: its function, what `createPlugin` makes of it, or a pack of those.
# https://stylelint.io/developer-guide/plugins
x-messages: &messages { name: messages, annotation: object, each: { annotation: string | function } }
x-meta: &meta
  name: meta
  optional: true
  variables:
    - { name: url, optional: true, annotation: string }
    - { matching: "{fixable,deprecated}", optional: true, annotation: boolean }
# Stylelint calls a rule with its primary option, its secondary options and the context, and uses the result at once.
x-rule: &rule { max_arguments: 3, async: false }
x-plugin: &plugin
  variables: [{ name: ruleName, pattern: ./., description: A plugin's rule is named `namespace/rule`. }]
  functions: [{ name: rule, <<: *rule, variables: [{ <<: *messages, optional: true }, *meta] }]

any_of:
  - description: The default export is the rule's function.
    functions: [{ name: default, <<: *rule, variables: [{ name: ruleName, annotation: string }, *messages, *meta] }]
  - { description: It is what `createPlugin` returns., variables: [{ name: default, <<: *plugin }] }
  - { description: It is a list of those., variables: [{ name: default, annotation: array, min: 1, each: *plugin }] }
