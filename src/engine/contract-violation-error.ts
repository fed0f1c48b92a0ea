import { isErrorNamed } from '../base/contract-error.ts';
import { formatViolations } from '../violations/pretty.ts';
import type { Violation } from '../violations/violation.ts';

/** A module or its host breaks a contract. */
export class ContractViolationError extends Error {
  override readonly name: string = 'ContractViolationError';
  readonly violations: Violation[];

  constructor(violations: Violation[], message: string = formatViolations(violations), options?: { cause?: unknown }) {
    super(message, options);
    this.violations = violations;
    // Node prints an error's enumerable properties after its message, which already tells all of this.
    Object.defineProperty(this, 'violations', { enumerable: false });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return isErrorNamed(value, 'ContractViolationError');
  }
}
