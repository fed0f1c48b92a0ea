// Follows a route through the types of a module.
import type ts from 'typescript';
import type { Looks, Subject } from '../../questions.ts';
import type { Route, Step } from '../../route.ts';
import type { Program } from '../compilers/compiler.ts';
import {
  elementTypeOf,
  isAny,
  isCallable,
  isNullish,
  isObjectType,
  isOptional,
  isStandard,
  membersOf,
  signaturesOf,
  symbolKeyOf,
  typeArgumentsOf,
} from '../kinds.ts';
import { type Found, memberOf, resultOf } from '../relate/written.ts';

export interface Reached extends Found {
  /** The same type, as a probe can write it. */
  text: string;
}

/** The types that the value at the end of the route may have. There are several where it led through a union. */
export function follow(program: Program, type: ts.Type, { file, passed }: Subject, route: Route): Reached[] {
  const module: Reached = { type, text: `typeof import(${JSON.stringify(file)})`, nodes: assignedTo(program, file) };
  // A CommonJS module is its own `default`.
  const exported = (name: string): Reached[] => {
    const found = take(program, module, { member: name });
    return found.length === 0 && name === 'default' && isCommonJs(program, file) ? [module] : found;
  };
  const walk = (start: Reached[], steps: Route): Reached[] =>
    steps.reduce((reached, step) => reached.flatMap((each) => take(program, each, step)), start);

  function byLooks(looks: Looks): Reached[] {
    if (/\bmodule\.exports\b|\bexport\s*=/.test(program.sourceFile(file)?.text ?? '')) return [module];
    const names = program
      .checker()
      .getPropertiesOfType(type)
      .map(({ name }) => name);
    const candidates = [module, ...names.flatMap(exported)];
    const counts = candidates.map((each) => keysShownBy(program, each.type, looks));
    return candidates.filter((_, index) => counts[index] === Math.max(1, ...counts));
  }

  // What was passed is its own `default`.
  const [first, ...rest] = route;
  const isDefault = typeof first === 'object' && 'member' in first && first.member === 'default';
  if (!passed) return isDefault ? walk(exported('default'), rest) : walk([module], route);
  return walk('name' in passed ? exported(passed.name) : byLooks(passed), isDefault ? rest : route);
}

/** How many of a value's keys a type accounts for, or none if the value cannot be of that type. */
function keysShownBy(program: Program, type: ts.Type, { keys, isFunction }: Looks): number {
  if (!isObjectType(program, type) || isCallable(program, type) !== isFunction) return 0;
  const properties = program
    .checker()
    .getPropertiesOfType(type)
    .filter((each) => !symbolKeyOf(each) && !/^(?:#|prototype$)/.test(each.name));
  const there = properties.filter(({ name }) => keys.includes(name));
  const isComplete = properties.every((each) => there.includes(each) || isOptional(program, each));
  return isComplete ? there.length + Number(isFunction) : 0;
}

function isCommonJs(program: Program, file: string): boolean {
  return /\bexports\b|\bexport\s*=/.test(program.sourceFile(file)?.text ?? '');
}

/** What stands after the only `module.exports =` or `export =` of a file. */
function assignedTo(program: Program, file: string): ts.Node[] | undefined {
  const source = program.sourceFile(file);
  if (!source || !isCommonJs(program, file)) return undefined;
  const nodes = source.statements.flatMap((statement) => {
    const { expression, isExportEquals } = statement as ts.ExportAssignment;
    if (isExportEquals) return [expression];
    const { left, right } = (expression ?? {}) as Partial<ts.BinaryExpression>;
    return right && left?.getText() === 'module.exports' ? [right] : [];
  });
  return nodes.length === 1 && !/\bexports\s*[.[]/.test(source.text) ? nodes : undefined;
}

function take(program: Program, from: Reached, step: Step): Reached[] {
  if (isAny(program, from.type)) return [from];
  // The live value was there, so it is neither null nor undefined.
  const types = membersOf(program, from.type).filter((type) => !isNullish(program, type));
  return types.flatMap((type) => takeFrom(program, { ...from, type, text: `NonNullable<${from.text}>` }, step));
}

function takeFrom(program: Program, from: Reached, step: Step): Reached[] {
  const checker = program.checker();
  if (step === 'instance') {
    const [signature] = signaturesOf(program, from.type, 'construct');
    const text = `${from.text}['prototype']`;
    return signature ? [{ type: checker.getReturnTypeOfSignature(signature), text }] : [];
  }
  if (step === 'result') {
    return signaturesOf(program, from.type, 'call').map((signature) => {
      const { type, nodes, yields } = resultOf(program, signature);
      return {
        type: checker.getAwaitedType(type) ?? type,
        nodes,
        yields,
        isAwaited: true,
        text: `Awaited<ReturnType<${from.text}>>`,
      };
    });
  }
  if ('symbol' in step) {
    const property = checker.getPropertiesOfType(from.type).find((each) => isKeyedBy(program, each, step.symbol));
    return property ? [{ ...memberOf(program, from, property), text: `${from.text}[typeof ${step.symbol}]` }] : [];
  }

  const name = 'member' in step ? step.member : step.element;
  const symbol = from.type.getSymbol();
  if ('element' in step && isStandard(program, symbol) && /(?:Map|Set)$/.test(symbol?.name ?? '')) {
    const text = `(${from.text} extends { forEach(visit: (value: infer V) => void): void } ? V : never)`;
    return typeArgumentsOf(program, from.type)
      .slice(-1)
      .map((type) => ({ type, text }));
  }
  const text = `${from.text}[${/^\d+$/.test(name) ? name : JSON.stringify(name)}]`;
  const property = checker.getPropertyOfType(from.type, name);
  if (property) return [{ ...memberOf(program, from, property), text }];
  const type =
    (/^\d+$/.test(name) && elementTypeOf(program, from.type)) ||
    program.indexesOf(from.type).find(({ key }) => key.flags & program.TypeFlags.String)?.value;
  return type ? [{ type, text, nodes: elementAt(program, from, name) }] : [];
}

/** The elements of an array have one type, but each has an expression of its own. */
function elementAt({ SyntaxKind }: Program, { nodes = [] }: Found, index: string): ts.Node[] | undefined {
  const [node, ...others] = nodes;
  if (node?.kind !== SyntaxKind.ArrayLiteralExpression || others.length > 0) return undefined;
  const { elements } = node as ts.ArrayLiteralExpression;
  const element = elements.some(({ kind }) => kind === SyntaxKind.SpreadElement) ? undefined : elements[Number(index)];
  return element && [element];
}

function isKeyedBy(program: Program, property: ts.Symbol, written: string): boolean {
  const key = symbolKeyOf(property);
  if (key === undefined || written.startsWith('Symbol.')) return `Symbol.${key}` === written;
  // The compiler knows a registered symbol only by the constant that holds it.
  const { name } = (program.declarationsOf(property)[0] ?? {}) as { name?: ts.ComputedPropertyName };
  const constant = name?.expression && program.checker().getTypeAtLocation(name.expression).getSymbol();
  const { initializer } = ((constant && program.declarationsOf(constant)[0]) ?? {}) as Partial<ts.VariableDeclaration>;
  return /^Symbol\.for\((['"`])(.*)\1\)$/.exec(initializer?.getText() ?? '')?.[2] === written;
}
