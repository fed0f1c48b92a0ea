# yaml-language-server: $schema=./schema.json
# The object that a Vite plugin's factory returns. https://vite.dev/guide/api-plugin
extends: ./rollup-plugin.yml

x-hook: &hook
  optional: true
  description: A hook is a function, or an object that has one as its `handler`.
  annotation: "function | { handler: function; order?: 'pre' | 'post' | null } | null"

variables:
  - { name: enforce, optional: true, enum: [pre, post] }
  - { name: apply, optional: true, annotation: "'serve' | 'build' | function" }
  - { name: applyToEnvironment, optional: true, annotation: function }
  - { name: config, <<: *hook }
  - { name: configEnvironment, <<: *hook }
  - { name: configResolved, <<: *hook }
  - { name: configureServer, <<: *hook }
  - { name: configurePreviewServer, <<: *hook }
  - { name: transformIndexHtml, <<: *hook }
  - { name: handleHotUpdate, <<: *hook }
  - { name: hotUpdate, <<: *hook }
