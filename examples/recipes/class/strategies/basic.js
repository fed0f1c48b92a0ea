import { Strategy } from '../strategy.js';

export default class extends Strategy {
  name = 'basic';

  authenticate(request) {
    return request.headers.has('authorization');
  }
}
