export default {
  name: 'trim',
  transform: (lines: string[]) => lines.map((line) => line.trim()),
};
