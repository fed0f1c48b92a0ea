import { refund } from '../payments/index.ts';
import { totalOf } from './prices.ts';

export const takeBack = (prices: number[]): string => refund(totalOf(prices));
