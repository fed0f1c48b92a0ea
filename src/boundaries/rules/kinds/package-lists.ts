import { oncePerKey } from '../../../base/once.ts';
import { errorAt, within } from '../../../contract/origin.ts';
import { isRelative } from '../../../source/resolve.ts';
import { cut } from '../../../text/printable.ts';
import { verbatim } from '../../../violations/finding.ts';
import { listed } from '../listed.ts';
import type { RuleKind } from '../rule.ts';
import { entriesAt } from '../rules-file.ts';
import { specifierTest } from '../specifiers.ts';

/** `deny_packages` and `allow_packages`. */
export const packageLists: RuleKind = ({ definition, origin }) => {
  /** Gives the entry that names a specifier. */
  function finder(key: 'deny_packages' | 'allow_packages'): (specifier: string) => string | undefined {
    const entries = entriesAt(definition[key], within(origin, key)).map(({ text, origin: at }) => {
      if (isRelative(text))
        throw errorAt(at, `\`${cut(text, 200)}\` is a path, and \`${key}\` takes names of packages.`);
      if (/[{[?]/.test(text))
        throw errorAt(at, `In the name of a package only \`*\` is a wildcard. List each by itself.`);
      const isNegated = text.startsWith('!');
      return { text, isNegated, names: specifierTest(text.slice(Number(isNegated))) };
    });
    return oncePerKey((specifier: string) => {
      const fitting = entries.filter(({ names }) => names(specifier));
      return fitting.some(({ isNegated }) => isNegated) ? undefined : fitting[0]?.text;
    });
  }
  const [denying, allowing] = [finder('deny_packages'), finder('allow_packages')];
  const allowed = definition.allow_packages && listed([definition.allow_packages].flat());

  return {
    judge({ found, target }) {
      // A workspace is local code, which only an entry that spells its name or its scope denies.
      const specifier = target.kind === 'package' ? target.specifier : target.workspace && found.specifier;
      const entry = specifier && denying(specifier);
      if (entry && (target.kind === 'package' || !entry.startsWith('*')))
        return { reason: 'denied-by-rule', expected: verbatim(entry) };
      if (target.kind !== 'package' || !allowed || allowing(target.specifier)) return undefined;
      return { reason: 'unlisted-by-rule', expected: allowed, subject: 'allow_packages' };
    },
  };
};
