import { type Cents, formatCents } from '../../shared/money.ts';

export function transfer(amount: Cents): string {
  return `transferred ${formatCents(amount)}`;
}
