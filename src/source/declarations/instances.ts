// The declarations of an instance's members. Whether each exists is for the live class to say.
import { type Declaration, either, extended, lazyMembers, UNKNOWN } from './declaration.ts';
import { withType, withTypings } from './typed.ts';

const MAX_ANCESTORS = 100;

export function instanceOf(declaration: Declaration): Declaration {
  return extended(declaration, (option) => {
    if (option.unknown && !option.typings) return UNKNOWN;
    const member = lazyMembers((key) => fieldOf(option, key) ?? option.prototype?.().member?.(key));
    return { member };
  });
}

/** The field of the nearest class that has one, with the type of the nearest that states it. */
export function fieldOf(declaration: Declaration, key: string): Declaration | undefined {
  const declared: Declaration[] = [];
  const assigned: Declaration[] = [];
  const values: Declaration[] = [];
  let isSettled = false;
  let owner: Declaration | undefined = declaration;
  for (let count = 0; owner && !owner.unknown && count < MAX_ANCESTORS; count++, owner = owner.parent?.()) {
    for (const step of [...(owner.steps?.() ?? [])].reverse()) {
      if ((step.kind !== 'set' && step.kind !== 'declare') || step.key !== key) continue;
      (step.kind === 'declare' || step.defines ? declared : assigned).push(step.declaration());
      if (step.kind === 'set' && !isSettled) values.unshift(step.declaration());
      isSettled ||= step.kind === 'set' && step.always;
    }
  }
  const mentions = [...declared, ...assigned];
  const [stated] = mentions;
  if (!stated) return undefined;
  const type = mentions.find((mention) => mention.type)?.type;
  const { place, isPrivate, decorators, isDecoratedWith } = stated;
  const field = extended(either(values) ?? UNKNOWN, (option) => ({
    ...option,
    place,
    isPrivate,
    decorators,
    isDecoratedWith,
  }));
  return withTypings(withType(field, type), declaration.typings && instanceOf(declaration.typings).member?.(key));
}
