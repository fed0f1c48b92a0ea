# yaml-language-server: $schema=./schema.json
# The file of an ESLint rule, or a rule object. https://eslint.org/docs/latest/extend/custom-rules
variables:
  - name: default
    functions:
      - name: create
        description: ESLint calls `create` with the context, and uses the visitor that it returns at once.
        max_arguments: 1
        async: false
    variables:
      - name: meta
        description: ESLint learns from `meta` what the rule reports, fixes and accepts.
        variables:
          - { name: type, optional: true, enum: [problem, suggestion, layout] }
          - name: docs
            optional: true
            variables:
              - { name: description, optional: true, annotation: string }
              - { name: url, optional: true, annotation: string | null }
          - { name: messages, optional: true, annotation: object, each: { annotation: string } }
          - { name: fixable, optional: true, enum: [code, whitespace, null] }
          - { name: hasSuggestions, optional: true, annotation: boolean }
          - { name: schema, optional: true, annotation: array | object | false }
          - { name: defaultOptions, optional: true, annotation: array }
          - { name: deprecated, optional: true, annotation: boolean | object }
