import type { Cents } from '../shared/money.ts';

export const totalOf = (prices: Cents[]): Cents => prices.reduce((sum, price) => sum + price, 0);
