import type { Cents } from '../shared/money.ts';
import { transfer } from './bank/client.ts';

/** @public */
export function charge(amount: Cents): string {
  return transfer(amount);
}

/**
 * @public
 * @allowlist orders/returns
 */
export function refund(amount: Cents): string {
  return transfer(-amount);
}
