// It never mentions the host's types, and is held to them all the same.
export default {
  name: 'early',
  enforce: 'pre',
  async setup() {},
};
