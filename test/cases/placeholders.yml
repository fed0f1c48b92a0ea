- title: <dirname> is the folder, and <stem> the name up to its first dot
  file: relay/ping.command.ts
  module: export const group = 'relay', id = 'ping', file = 'ping.command', url = 'relay/ping', ping = 1;
  contract: |
    variables:
      - { name: group, value: <dirname> }
      - { name: id, enum: [<stem>] }
      - { name: file, value: <basename> }
      - { name: url, pattern: ^<dirname>/<stem>$ }
      - <stem>
  violations: []

- title: a leading dot is part of a stem, and in a pattern a name matches only itself
  file: a+b/.index.config.ts
  module: export const stem = '.index', group = 'aab', named = 'xx';
  contract: |
    variables:
      - { name: stem, value: <stem> }
      - { name: group, pattern: ^<dirname>$ }
      - { name: named, pattern: '^(?<stem>x)\k<stem>$' }
  violations: [variable.invalid group]
