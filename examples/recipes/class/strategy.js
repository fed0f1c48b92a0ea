export class Strategy {
  authenticate() {
    throw new Error('A strategy must override `authenticate`.');
  }
}
