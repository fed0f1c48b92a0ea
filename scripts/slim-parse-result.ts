import type { Rolldown } from 'tsdown';

const WRAP = /export function wrap\(result\) \{[\s\S]*?\n\}\n/;

const AS_CLASS = `class Result {
  #json;
  #program;
  constructor({ program, module, comments, errors }) {
    this.#json = program;
    Object.assign(this, { module, comments, errors });
  }
  get program() {
    this.#program ??= jsonParseAst(this.#json);
    this.#json = undefined;
    return this.#program;
  }
}
export const wrap = (result) => new Result(result);
`;

/**
 * oxc-parser gives each result a getter of its own, and V8 keeps what such a getter closes over, the whole tree as
 * JSON, until a full collection. With the getter on a class it dies young. The interface stays the same.
 */
export function slimParseResult(): Rolldown.Plugin {
  return {
    name: 'slim-parse-result',
    transform: {
      filter: { id: /oxc-parser[\\/]src-js[\\/]wrap\.js$/ },
      handler(code) {
        if (!WRAP.test(code)) this.error('oxc-parser no longer wraps its results as it did');
        return code.replace(WRAP, AS_CLASS);
      },
    },
  };
}
