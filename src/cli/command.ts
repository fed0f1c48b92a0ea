import { type ParseArgsConfig, parseArgs } from 'node:util';
import { ContractError } from '../base/contract-error.ts';
import { didYouMean, lookalike } from '../text/nearest.ts';
import { alternatives } from '../text/printable.ts';

/** Takes the arguments after its name, and gives the exit code. */
export type Command = (args: string[]) => Promise<number> | number;

type Options = NonNullable<ParseArgsConfig['options']>;
type Parsed<O extends Options> = ReturnType<typeof parseArgs<{ options: O; allowPositionals: true }>>;

export function defineCommand<const O extends Options>(
  help: string,
  options: O,
  run: (parsed: Parsed<O>) => Promise<number> | number,
): Command {
  return (args) => {
    const all = { ...options, help: { type: 'boolean', short: 'h' } } as const;
    const { values, tokens } = parseArgs({ args, options: all, strict: false, tokens: true });
    if ('help' in values) {
      console.log(help);
      return 0;
    }
    for (const token of tokens) {
      if (token.kind !== 'option' || Object.hasOwn(options, token.name)) continue;
      const suggestion = lookalike(token.name, Object.keys(options));
      throw usageError(`Unknown option \`${token.rawName}\`.${didYouMean(suggestion && `--${suggestion}`)}`);
    }
    return run(parseStrictly(args, options));
  };
}

function parseStrictly<O extends Options>(args: string[], options: O): Parsed<O> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw usageError((error as Error).message);
  }
}

export function usageError(cause: string): ContractError {
  return new ContractError(`${cause}\nAdd --help for the usage and an example.`);
}

export function oneOf<const T extends string>(flag: string, value: string, allowed: readonly T[]): T {
  if (allowed.includes(value as T)) return value as T;
  throw usageError(`${flag} takes ${alternatives(allowed)}, not \`${value}\`.`);
}

export function atMost(count: number, positionals: string[]): string[] {
  if (positionals.length > count) throw usageError(`Unexpected argument \`${positionals[count]}\`.`);
  return positionals;
}
