import { didYouMean, lookalike } from '../text/nearest.ts';
import { alternatives, cut } from '../text/printable.ts';

interface HostNames {
  noun: string;
  known: readonly string[];
  /** Other spellings, each with the name that it stands for. */
  aliases: Readonly<Record<string, string>>;
}

// ImportSpy's interpreters load, and fit no JavaScript host.
const PYTHONS = 'cpython pypy jython ironpython micropython brython pyston stackless nuitka transcrypt'.split(' ');

export const hostNames: Record<'arch' | 'os' | 'libc' | 'interpreter', HostNames> = {
  arch: {
    noun: 'architecture',
    known: ['x64', 'arm64', 'arm', 'ia32', 'loong64', 'mips', 'mipsel', 'ppc', 'ppc64', 'riscv64', 's390', 's390x'],
    aliases: { x86_64: 'x64', amd64: 'x64', aarch64: 'arm64', i386: 'ia32', x86: 'ia32', ppc64le: 'ppc64' },
  },
  os: {
    noun: 'operating system',
    known: ['linux', 'darwin', 'win32', 'aix', 'android', 'cygwin', 'freebsd', 'haiku', 'netbsd', 'openbsd', 'sunos'],
    aliases: { windows: 'win32', macos: 'darwin' },
  },
  libc: { noun: 'C library', known: ['glibc', 'musl'], aliases: {} },
  interpreter: {
    noun: 'interpreter',
    known: ['node', 'bun', 'deno', 'electron'],
    aliases: { ...Object.fromEntries(PYTHONS.map((name) => [name, name])), 'stackless python': 'stackless' },
  },
};

export type HostNameKind = keyof typeof hostNames;

/** The one spelling under which a name is compared, or nothing if it is unknown. */
export function canonicalName(kind: HostNameKind, written: string): string | undefined {
  const { known, aliases } = hostNames[kind];
  const name = written.trim().toLowerCase();
  if (Object.hasOwn(aliases, name)) return aliases[name];
  return known.includes(name) ? name : undefined;
}

export function unknownNameError(kind: HostNameKind, written: string): string {
  const { noun, known, aliases } = hostNames[kind];
  const suggestion = lookalike(written, [...known, ...Object.keys(aliases)]);
  return `Unknown ${noun} \`${cut(written, 80)}\`.${didYouMean(suggestion) || ` Use ${alternatives(known)}.`}`;
}
