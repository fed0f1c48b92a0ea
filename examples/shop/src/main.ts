import { checkOut } from './orders/checkout.ts';
import { takeBack } from './orders/returns.ts';

console.log(checkOut([1200, 350]));
console.log(takeBack([350]));
