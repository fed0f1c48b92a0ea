// This extension breaks the contract, so importing it fails.
import { Extension } from './framework.js';

export class Greeter extends Extension {
  wave() {}
}
