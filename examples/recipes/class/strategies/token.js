import { Strategy } from '../strategy.js';

export default class extends Strategy {
  name = 'token';

  authenicate(request) {
    return request.headers.has('x-token');
  }
}
