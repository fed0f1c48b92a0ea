variables:
  - { name: name, value: <basename> }
functions:
  - name: format
    arguments: [{ name: text, annotation: string }]
    return_annotation: string
