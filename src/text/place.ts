import path from 'node:path';

/** A position in a file. Lines and columns count from 1. */
export interface Place {
  file: string;
  line: number;
  column: number;
}

/** Turns offsets in `text` into places. Lines are indexed only as far as they are asked for: imports stand at the top. */
export function placesIn(file: string, text: string): (offset: number) => Place {
  const starts = [0];
  const lineEnd = /\r\n?|\n/g;
  let isComplete = false;
  return (offset) => {
    while (!isComplete && lineEnd.lastIndex <= offset) {
      if (lineEnd.test(text)) starts.push(lineEnd.lastIndex);
      else isComplete = true;
    }
    let low = 0;
    for (let high = starts.length - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { file, line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  };
}

/** A path as output shows it: relative, with forward slashes on every system. */
export function relativePath(file: string, from: string = process.cwd()): string {
  return path.relative(from, file).replaceAll(path.sep, '/') || '.';
}

export function formatPlace({ file, line, column }: Pick<Place, 'file'> & Partial<Place>): string {
  return [relativePath(file), line, column].filter((part) => part !== undefined).join(':');
}
