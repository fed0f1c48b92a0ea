# yaml-language-server: $schema=./schema.json
# The object that a Rollup plugin's factory returns. https://rollupjs.org/plugin-development/
x-hook: &hook
  optional: true
  description: A hook is a function, or an object that has one as its `handler`.
  annotation: "function | { handler: function; order?: 'pre' | 'post' | null } | null"
x-addon: &addon
  optional: true
  description: This hook may be a string as well.
  annotation: "string | function | { handler: string | function } | null"

variables:
  - { name: name, annotation: string, min: 1, description: Errors and warnings show the plugin by its name. }
  - { name: version, optional: true, annotation: string }
  # Build hooks
  - { name: options, <<: *hook }
  - { name: buildStart, <<: *hook }
  - { name: resolveId, <<: *hook }
  - { name: resolveDynamicImport, <<: *hook }
  - { name: load, <<: *hook }
  - { name: shouldTransformCachedModule, <<: *hook }
  - { name: transform, <<: *hook }
  - { name: moduleParsed, <<: *hook }
  - { name: buildEnd, <<: *hook }
  - { name: onLog, <<: *hook }
  - { name: watchChange, <<: *hook }
  - { name: closeWatcher, <<: *hook }
  # Output hooks
  - { name: outputOptions, <<: *hook }
  - { name: renderStart, <<: *hook }
  - { name: renderDynamicImport, <<: *hook }
  - { name: resolveFileUrl, <<: *hook }
  - { name: resolveImportMeta, <<: *hook }
  - { name: renderChunk, <<: *hook }
  - { name: augmentChunkHash, <<: *hook }
  - { name: generateBundle, <<: *hook }
  - { name: writeBundle, <<: *hook }
  - { name: renderError, <<: *hook }
  - { name: closeBundle, <<: *hook }
  - { name: banner, <<: *addon }
  - { name: footer, <<: *addon }
  - { name: intro, <<: *addon }
  - { name: outro, <<: *addon }
