// A contract's annotation is a TypeScript type, in which ImportSpy's Python spellings may stand.
import { parseType } from '../source/parse-type.ts';
import { ANY, keyword, type NamedType, type Type, type TypeSlot, unionOf } from '../types/type.ts';

const GENERIC = 'list|List|dict|Dict|tuple|Tuple|set|Set|Optional|Union|Callable';
const TOKENS = new RegExp(
  String.raw`'(?:\\.|[^'])*'|"(?:\\.|[^"])*"|(?<![\w$.])(?:typing\.)?(${GENERIC})\[(?!\s*\])|\bfunction\b(?!\s*\??:)|\.\.\.(?=\s*[,\]])|[[\]]`,
  'g',
);
/** Marks a name that took square brackets, so that `List[int]` is Python's and `List<T>` the user's own. */
const PYTHON = '$python$';

const ANY_RECORD: Type = { kind: 'record', key: ANY, value: ANY };
const BARE_NAMES = new Map<string, Type>([
  ['str', keyword('string')],
  ['int', keyword('int')],
  ['float', keyword('number')],
  ['bool', keyword('boolean')],
  ['None', keyword('None')],
  ['dict', ANY_RECORD],
  ['Dict', ANY_RECORD],
  ['set', { kind: 'named', name: 'Set', arguments: [] }],
  ...['Any', 'Optional', 'Union'].map((name): [string, Type] => [name, ANY]),
  ...['array', 'Array', 'list', 'List', 'tuple', 'Tuple'].map((name): [string, Type] => [name, keyword('array')]),
  ...['function', 'Function', 'Callable'].map((name): [string, Type] => [name, keyword('function')]),
]);

export function parseAnnotation(annotation: string): Type | { problem: string } {
  const written = annotation.trim();
  const type = BARE_NAMES.get(written) ?? parseType(withAngleBrackets(written));
  return 'problem' in type ? type : translate(type);
}

/** `dict[str, int]` is no TypeScript syntax, but `dict<str, int>` is. */
function withAngleBrackets(text: string): string {
  const closers: string[] = [];
  return text.replace(TOKENS, (token, generic: string | undefined) => {
    if (generic || token === '[') closers.push(generic ? '>' : ']');
    if (generic) return `${PYTHON}${generic.toLowerCase()}<`;
    if (token === ']') return closers.pop() ?? token;
    if (token === 'function') return 'Function';
    return token === '...' ? `${PYTHON}ellipsis` : token;
  });
}

function translate(type: Type): Type {
  const inSlot = (slot: TypeSlot): TypeSlot => ({ ...slot, type: translate(slot.type) });
  switch (type.kind) {
    case 'union':
      return unionOf(type.members.map(translate));
    case 'intersection':
      return { ...type, members: type.members.map(translate) };
    case 'array':
      return { ...type, element: translate(type.element) };
    case 'tuple':
      return { ...type, elements: type.elements.map(inSlot) };
    case 'object':
      return { ...type, properties: new Map([...type.properties].map(([name, slot]) => [name, inSlot(slot)])) };
    case 'record':
      return { ...type, key: translate(type.key), value: translate(type.value) };
    case 'function':
      return { ...type, parameters: type.parameters.map(inSlot), returns: translate(type.returns) };
    case 'named':
      return translateName({ ...type, arguments: type.arguments.map(translate) });
    default:
      return type;
  }
}

function translateName(type: NamedType): Type {
  const [first, second = ANY] = type.arguments;
  if (!first) return BARE_NAMES.get(type.name) ?? type;
  const isEllipsis = (part: Type): boolean => part.kind === 'named' && part.name === `${PYTHON}ellipsis`;
  const slotOf = (part: Type): TypeSlot => ({ type: part, optional: false, rest: false });
  switch (type.name) {
    case `${PYTHON}list`:
      return { kind: 'array', element: first };
    case `${PYTHON}dict`:
      return { kind: 'record', key: first, value: second };
    case `${PYTHON}set`:
      return { ...type, name: 'Set' };
    case `${PYTHON}tuple`:
      return isEllipsis(second)
        ? { kind: 'array', element: first }
        : { kind: 'tuple', elements: type.arguments.map(slotOf) };
    case `${PYTHON}optional`:
      return unionOf([first, keyword('None')]);
    case `${PYTHON}union`:
      return unionOf(type.arguments);
    case `${PYTHON}callable`:
      return first.kind === 'tuple'
        ? { kind: 'function', parameters: first.elements, returns: second }
        : keyword('function');
    default:
      return type;
  }
}
