export default {
  name: 'sorter',
  transform: (lines: string[]) => lines.toSorted().join('\n'),
};
