import { ContractError } from '../base/contract-error.ts';
import { isPathOrUrl, type PathOrUrl } from '../base/paths.ts';
import type { HostOverrides } from '../reflect/host.ts';
import { isObject } from '../reflect/live.ts';
import { didYouMean, lookalike, nearest } from '../text/nearest.ts';
import { CATEGORIES, type Messages, SCOPES } from '../violations/violation.ts';

export interface CheckOptions {
  /** The module's file, for the rare case where it cannot be found. */
  source?: PathOrUrl | undefined;
  /** Live objects by class entry name, for attributes whose values the source does not show. */
  instances?: Readonly<Record<string, object>> | undefined;
  host?: HostOverrides | undefined;
  messages?: Messages | undefined;
}

/** For the forms that load the module, and are awaited. */
export interface LoadOptions extends CheckOptions {
  /** How many seconds to wait for a promise from `call`, and for a module to load under `on`. The default is 30. */
  timeout?: number | undefined;
}

const DEFAULT_TIMEOUT = 30;

export const secondsOf = ({ timeout = DEFAULT_TIMEOUT }: LoadOptions): number => timeout;

const CHECK_OPTIONS: readonly string[] = ['source', 'instances', 'host', 'messages'];
const HOST_OPTIONS = ['arch', 'os', 'libc', 'interpreter', 'version', 'env'];

/** A misspelt option would otherwise be ignored, and change the verdict in silence. */
export function assertKnownKeys(options: unknown, known: readonly string[], name = ''): void {
  if (options === undefined) return;
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new ContractError(`${name ? `Option \`${name}\`` : 'The options'} must be an object.`);
  }
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  const advice =
    didYouMean(known.length > 12 ? nearest(unknown, known) : lookalike(unknown, known)) ||
    ` The options are ${known.join(', ')}.`;
  throw new ContractError(`Unknown option \`${name && `${name}.`}${unknown}\`.${advice}`);
}

export function assertMessages(messages: unknown): void {
  if (messages === undefined) return;
  assertKnownKeys(
    messages,
    SCOPES.flatMap((scope) => CATEGORIES.map((category) => `${scope}.${category}`)),
    'messages',
  );
}

export function assertCheckOptions(options: LoadOptions | undefined, others: readonly string[] = []): void {
  assertKnownKeys(options, [...CHECK_OPTIONS, ...others]);
  const { source, instances, host, messages, timeout } = options ?? {};
  if (timeout !== undefined && !(typeof timeout === 'number' && timeout > 0))
    throw new ContractError('Option `timeout` must be a number of seconds above 0.');
  assertKnownKeys(host, HOST_OPTIONS, 'host');
  assertMessages(messages);
  if (source !== undefined && !isPathOrUrl(source))
    throw new ContractError('Option `source` must be a path or a file URL.');
  if (instances !== undefined && !(isObject(instances) && Object.values(instances).every(isObject))) {
    throw new ContractError('Option `instances` must map class names to objects.');
  }
}
