import { ContractError } from '../../base/contract-error.ts';
import { sortedByKey } from '../../base/sorted.ts';
import { parseSource, readSourceText } from '../../source/source-file.ts';
import { encode } from '../../text/encoding.ts';
import { isIndex } from '../tree/path-patterns.ts';
import { insertMarks } from './insert-marks.ts';
import { type Marks, planMarks } from './plan.ts';

export interface Edit {
  file: string;
  marks: Marks;
  content: Uint8Array;
}

/** The new content of each file that needs a marker. Nothing is written, so a failure here leaves the tree whole. */
export function planInit(root: string, exclude: readonly string[]): Edit[] {
  const { codebase, marks } = planMarks(root, exclude);
  if (!codebase.sources.some((name) => isIndex(name) || codebase.scanOf(name).boundary)) {
    throw new ContractError(`No folder under ${codebase.tree.root} has an index file, so there is nothing to mark.`);
  }
  return sortedByKey(marks).map(([name, fileMarks]) => edit(codebase.tree.fileOf(name), fileMarks));
}

function edit(file: string, marks: Marks): Edit {
  const failure = (cause: string): ContractError =>
    new ContractError(`Nothing was written, since this file cannot be marked: ${cause}.`, { file });
  const read = readSourceText(file);
  if ('problem' in read) throw failure(read.problem);
  const source = parseSource(file, read.text);
  if ('problem' in source) throw failure(source.problem);
  const text = insertMarks(source, marks);
  const result = parseSource(file, text);
  if ('problem' in result) throw failure(`with its markers, ${result.problem}`);
  return { file, marks, content: encode(text, read.encoding) };
}
