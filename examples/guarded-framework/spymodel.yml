description: Every module that imports the framework is an extension, and must export one.
classes:
  - name: Greeter
    superclasses: [Extension]
    methods:
      - name: greet
        arguments: [{ name: name, annotation: string }]
        return_annotation: string
