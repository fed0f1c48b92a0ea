import { definePlugin } from '../host.ts';

export default definePlugin({
  name: 'length',
  async setup(context) {
    context.log('ready');
  },
  lookup: (id) => id.length,
});
