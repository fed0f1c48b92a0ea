classes:
  - name: default
    superclasses: [Strategy]
    new: [{ realm: test }]
    attributes: [{ name: name, value: <basename> }]
    methods: [{ name: authenticate, own: true, max_arguments: 1 }]
