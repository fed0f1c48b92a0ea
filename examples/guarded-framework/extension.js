import { Extension } from './framework.js';

export class Greeter extends Extension {
  /**
   * @param {string} name
   * @returns {string}
   */
  greet(name) {
    return `Hello, ${name}!`;
  }
}
