types: ./host.ts
variables: [{ name: default, satisfies: Plugin }]
