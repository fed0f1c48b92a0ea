/** The base class that the host gives to its plugins. */
export class Plugin {
  retries = 1;

  describe(): string {
    return `storage with ${this.retries} retries`;
  }
}
