functions:
  - name: default
    call: [{}]
    returns:
      variables: [{ name: name, value: <basename> }]
      any_of: [{ functions: [transform] }, { functions: [load] }]
