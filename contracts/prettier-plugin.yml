# yaml-language-server: $schema=./schema.json
# The file of a Prettier 3 plugin, or a plugin object. https://prettier.io/docs/plugins
x-members: &members
  - { matching: "{languages,parsers,printers,options}", description: A plugin has at least one of these. }
  - name: languages
    optional: true
    annotation: array
    each:
      variables:
        - { name: name, annotation: string }
        - { name: parsers, annotation: "string[]" }
        - { matching: "{extensions,filenames}", optional: true, annotation: "string[]" }
  - name: parsers
    optional: true
    annotation: object
    each:
      any_of:
        - description: A parser.
          functions: [parse, locStart, locEnd]
          variables: [{ name: astFormat, annotation: string }]
        - { description: A function that loads one., annotation: function }
  - name: printers
    optional: true
    annotation: object
    each:
      any_of:
        - { description: A printer., functions: [print] }
        - { description: A function that loads one., annotation: function }
  - name: options
    optional: true
    annotation: object
    each: { variables: [{ name: type, enum: [boolean, choice, int, path, string] }] }
  - { name: defaultOptions, optional: true, annotation: object }

variables: [{ name: default, optional: true, annotation: object, variables: *members }]
any_of:
  - { description: The plugin is the default export., variables: [default] }
  - { description: Its members are named exports., variables: *members }
