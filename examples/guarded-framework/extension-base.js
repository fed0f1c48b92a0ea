export class Extension {
  get title() {
    return this.constructor.name;
  }
}
