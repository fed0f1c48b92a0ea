import type { Rolldown } from 'tsdown';

const OWN_REQUIRE = /createRequire\(import\.meta\.url\)/;

/**
 * oxc-parser's wrapper requires its native binding from where it stands. Once it is bundled, that is
 * inside spymodel, from where a strict package manager shows no binding. This points it home again.
 */
export function anchorOxcParser(): Rolldown.Plugin {
  return {
    name: 'anchor-oxc-parser',
    transform: {
      filter: { id: /oxc-parser[\\/]src-js[\\/]bindings\.js$/ },
      handler(code) {
        if (!OWN_REQUIRE.test(code)) this.error('oxc-parser no longer loads its binding through createRequire');
        return code.replace(
          OWN_REQUIRE,
          "createRequire(createRequire(import.meta.url).resolve('oxc-parser/package.json'))",
        );
      },
    },
  };
}
