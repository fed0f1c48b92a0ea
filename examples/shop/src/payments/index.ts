/** @boundary */
export { charge, refund } from './service.ts';
