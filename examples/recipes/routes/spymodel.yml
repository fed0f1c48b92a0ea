exact: true
functions: [{ matching: "{GET,POST,PUT,DELETE}", async: true, max_arguments: 2 }]
variables: [{ name: cache, optional: true, annotation: false | number, min: 0 }]
