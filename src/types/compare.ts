import { isKeyword, keyword, membersOf, type Type, type TypeSlot } from './type.ts';
import { all, any, type Verdict } from './verdict.ts';

const MAX_ALIASES = 16;

/** Whether a type declared in the source is the one that a contract requires. */
export function declaredFits(declared: Type, required: Type): Verdict {
  if (isKeyword(required, 'any')) return true;
  if (declared.kind === 'union' || required.kind === 'union') {
    return sameMembers(membersOf(declared), membersOf(required));
  }
  if (required.kind === 'keyword') return fitsKeyword(declared, required.name);
  switch (declared.kind) {
    case 'literal':
      return required.kind === 'literal' && required.value === declared.value;
    case 'intersection':
      return required.kind === 'intersection' && sameMembers(declared.members, required.members);
    case 'array':
      return required.kind === 'array' && declaredFits(declared.element, required.element);
    case 'tuple':
      return required.kind === 'tuple' && sameSlots(declared.elements, required.elements);
    case 'record':
      return (
        required.kind === 'record' &&
        all([declaredFits(declared.key, required.key), declaredFits(declared.value, required.value)])
      );
    case 'object':
      if (required.kind === 'record') return isKeyword(required.key, 'any') && isKeyword(required.value, 'any');
      return (
        required.kind === 'object' &&
        required.properties.size === declared.properties.size &&
        all([...required.properties].map(([name, slot]) => sameSlot(declared.properties.get(name), slot)))
      );
    case 'function':
      return (
        required.kind === 'function' &&
        all([sameSlots(declared.parameters, required.parameters), declaredFits(declared.returns, required.returns)])
      );
    case 'named':
      if (required.kind !== 'named' || required.name !== declared.name) return false;
      // `Promise` alone is no type, so it can only mean any promise.
      if (required.arguments.length === 0) return true;
      return pairwise(declared.arguments, required.arguments, declaredFits);
    case 'other':
      return required.kind === 'other' && required.tree === declared.tree;
    default:
      return false;
  }
}

/** As `declaredFits`, for `x?: T`, which may be read as `T` or as `T | undefined`. */
export function optionalFits(declared: Type, required: Type): Verdict {
  const widened: Type = { kind: 'union', members: [...membersOf(declared), keyword('undefined')] };
  return any([declaredFits(declared, required), declaredFits(widened, required)]);
}

function fitsKeyword(declared: Type, name: string): Verdict {
  if (name === 'int') return isKeyword(declared, 'number');
  if (name === 'None') return isKeyword(declared, 'void', 'undefined', 'null');
  if (name !== 'object' && name !== 'array' && name !== 'function') return isKeyword(declared, name);
  const kind = kindOf(declared, 0);
  // A name that cannot be followed, such as `Request`, is an interface or a class all but always.
  return kind === undefined ? name === 'object' || undefined : kind === name;
}

function kindOf(type: Type, aliases: number): string | undefined {
  switch (type.kind) {
    case 'keyword':
      return type.name;
    case 'array':
    case 'tuple':
      return 'array';
    case 'object':
    case 'record':
    case 'intersection':
      return 'object';
    case 'union': {
      const kinds = new Set(type.members.map((member) => kindOf(member, aliases)));
      return kinds.size === 1 ? [...kinds][0] : 'union';
    }
    case 'named': {
      if (type.name === 'Function' || type.name === 'Array') return type.name.toLowerCase();
      const target = aliases < MAX_ALIASES ? type.resolve?.() : undefined;
      return target && kindOf(target, aliases + 1);
    }
    case 'other':
      return undefined;
    default:
      return type.kind;
  }
}

function sameMembers(declared: Type[], required: Type[]): Verdict {
  const table = declared.map((member) => required.map((wanted) => declaredFits(member, wanted)));
  return all([...table.map(any), ...required.map((_, column) => any(table.map((row) => row[column])))]);
}

function sameSlot(declared: TypeSlot | undefined, required: TypeSlot): Verdict {
  if (declared?.optional !== required.optional || declared.rest !== required.rest) return false;
  return declaredFits(declared.type, required.type);
}

function sameSlots(declared: TypeSlot[], required: TypeSlot[]): Verdict {
  return pairwise(declared, required, sameSlot);
}

function pairwise<T>(declared: T[], required: T[], fits: (declared: T, required: T) => Verdict): Verdict {
  return declared.length === required.length && all(declared.map((item, index) => fits(item, required[index] as T)));
}
