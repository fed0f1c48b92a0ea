import { charge } from '../payments/index.ts';
import { totalOf } from './prices.ts';

export const checkOut = (prices: number[]): string => charge(totalOf(prices));
