import type { Origin } from '../contract/origin.ts';
import type { Finding } from '../violations/finding.ts';

/** A finding, with the part of the contract that it comes from. */
export interface Problem extends Finding {
  origin: Origin;
}
