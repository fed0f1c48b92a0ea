- title: exact suggests the listed name that was meant, if nothing has it yet
  module: export const prerendered = true, titles = 1, title = 1; export function get() {} export function POST() {}
  contract: |
    exact: true
    variables: [{ name: prerender, optional: true }, title]
    functions: [{ matching: '{GET,POST}' }]
  violations: [variable.invalid get, variable.invalid prerendered, variable.invalid titles]
  says: ["Did you mean `prerender`?", "Did you mean `GET`?", "Remove it, or add it"]

- title: a default export that is wrapped twice
  module: "export default { default: Object.assign(() => {}, { meta: 1 }) };"
  contract: "{ functions: [default], variables: [{ name: default, variables: [meta] }] }"
  violations: [function.mismatch default, variable.missing default.meta]
  says: ["default is an object with a `default` of its own, not a function", default.default.meta does, wrapped twice]

- title: a class where an instance is due
  module: export default class Cache { size = 0; get() {} }
  contract: "variables: [{ name: default, variables: [size], functions: [get] }]"
  violations: [variable.missing default.size, function.missing default.get]
  says:
    ["default.size does not exist: default is a class", "default.get does not exist: default is a class", with `new`]

- title: a class where the annotation asks for an instance
  module: class Plugin {} export default class Cache extends Plugin {}
  contract: "variables: [{ name: default, annotation: Plugin }]"
  violations: [variable.mismatch default]
  says: ["default is a class, and only its instances are of type Plugin"]
