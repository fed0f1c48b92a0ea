# yaml-language-server: $schema=./schema.json
# The file of a PostCSS 8 plugin. This calls its function once, with empty options.
# https://postcss.org/docs/writing-a-postcss-plugin
functions:
  - name: default
    description: A plugin is a function from options to an object of listeners.
    max_arguments: 1
    async: false
    variables:
      - { name: postcss, value: true, description: This mark lets PostCSS take the function without its being called. }
    call: [{}]
    returns:
      any_of:
        - { description: A plugin has its name., variables: [{ name: postcssPlugin, annotation: string, min: 1 }] }
        - { description: A preset has its plugins., variables: [{ name: plugins, annotation: array }] }
      functions:
        - { name: prepare, optional: true, max_arguments: 1 }
        - matching: "{Once,Document,Root,Rule,Comment}{,Exit}"
          optional: true
          description: A listener is called with the node and the helpers.
          max_arguments: 2
      variables:
        - matching: "{AtRule,Declaration}{,Exit}"
          optional: true
          description: This listener may also be a map from names to listeners.
          annotation: function | Record<string, function>
