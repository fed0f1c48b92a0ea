import fs from 'node:fs';
import { isFile } from '../base/paths.ts';
import { type Contract, secretNamesOf } from '../contract/contract.ts';
import { usesPlaceholder, withPlaceholders } from '../contract/placeholders.ts';
import { type HostOverrides, reflectHost } from '../reflect/host.ts';

/** The values of a contract's secrets for one module, both the real ones and those of an overridden environment. */
export function secretsOf(contract: Contract, file: () => string | undefined, overrides?: HostOverrides): string[] {
  const written = secretNamesOf(contract);
  if (written.length === 0) return [];
  const known = written.some(usesPlaceholder) ? file() : undefined;
  const real = known !== undefined && isFile(known) ? fs.realpathSync.native(known) : undefined;

  return [reflectHost(overrides), reflectHost()].flatMap((host) => {
    const names = written.flatMap((name) => {
      if (!usesPlaceholder(name)) return name;
      // Without the file, any variable that the name could stand for may be the secret.
      return real === undefined ? host.envNames().filter(couldBe(name)) : withPlaceholders(name, real);
    });
    return names.flatMap((name) => host.env(name) || []);
  });
}

function couldBe(written: string): (name: string) => boolean {
  const [start = '', ...rest] = written.toUpperCase().split(/<\w+>/);
  return (name) => name.toUpperCase().startsWith(start) && name.toUpperCase().endsWith(rest.at(-1) ?? '');
}
