const { describeContract } = require('spymodel/jest');

describeContract('formatters/*.cjs', 'spymodel.yml');

test('a formatter does not have to be async', () => {
  expect(require('./formatters/upper.cjs')).toSatisfyContract({ functions: [{ name: 'format', async: false }] });
});
