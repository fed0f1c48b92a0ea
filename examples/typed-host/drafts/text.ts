export default {
  name: 'text',
  async setup() {},
  lookup: (id: string) => id.toUpperCase(),
};
