import { cut, printable } from '../text/printable.ts';

const DELAY_MS = 500;
const CLEAR_LINE = '\r\x1b[2K';

export interface Progress {
  show(text: string): void;
  /** Writes to standard error above the line of progress. */
  write(text: string): void;
  stop(): void;
}

/** One line on standard error, drawn only on a terminal and only once a run has proved long. */
export function startProgress(): Progress {
  const { stderr } = process;
  let [current, isDrawn] = ['', false];
  const draw = (): void => {
    if (isDrawn) stderr.write(CLEAR_LINE + cut(printable(current), (stderr.columns || 80) - 1));
  };
  const timer = setTimeout(() => {
    isDrawn = Boolean(stderr.isTTY) && process.env.TERM !== 'dumb';
    draw();
  }, DELAY_MS);
  return {
    show(text) {
      current = text;
      draw();
    },
    write(text) {
      stderr.write(isDrawn ? CLEAR_LINE + text : text);
      draw();
    },
    stop() {
      clearTimeout(timer);
      if (isDrawn) stderr.write(CLEAR_LINE);
      isDrawn = false;
    },
  };
}
