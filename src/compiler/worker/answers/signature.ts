import type ts from 'typescript';
import type { Fit, Position, SignatureAnswer, SignatureQuestion } from '../../questions.ts';
import type { Program } from '../compilers/compiler.ts';
import { isAny, membersOf, primitiveKindOf, signaturesOf } from '../kinds.ts';
import { functionAt, resultOf } from '../relate/written.ts';
import type { Reached } from './follow.ts';
import { agreed, compare, type Inquiry, LOST, reach } from './inquiry.ts';

const CONTRADICTED: Fit = { verdict: undefined, where: '', doubt: { kind: 'contradicted' } };

export function answerSignature(inquiry: Inquiry, question: SignatureQuestion): SignatureAnswer {
  const { program } = inquiry.compilation;
  const reached = reach(inquiry, question.route).flatMap((each) =>
    membersOf(program, each.type).map((type) => ({ ...each, type })),
  );
  const answers = reached.flatMap((each) => answerFor(inquiry, question, each) ?? []);
  const exported = bySlot(question, (pick) => agreed(answers.flatMap((answer) => pick(answer) ?? [])));

  const signatures = reached.flatMap(({ type }) => signaturesOf(program, type, question.about));
  const isOverloaded = reached.some(({ type }) => signaturesOf(program, type, question.about).length > 1);
  const node = question.written && !isOverloaded ? ownFunctionAt(program, question.written) : undefined;
  const signature = node && program.checker().getSignatureFromDeclaration(node);
  if (!signature || signatures.some((each) => program.declarationOf(each) === node)) return exported;

  // `definePlugin({ lookup: (id) => id.length })` has the host's type, which may be vaguer than the function, or untrue.
  const own = answerWith(inquiry, question, signature);
  const resultIsIgnored = signatures.some(
    (each) => program.checker().getReturnTypeOfSignature(each).flags & program.TypeFlags.Void,
  );
  return bySlot(question, (pick, isResult) => {
    const [first = LOST, second = LOST] = [pick(own), pick(exported)];
    const saysNothing = isResult && (resultIsIgnored || first.found === 'unknown');
    if (first.verdict === false) return saysNothing && second.verdict ? second : first;
    if (first.verdict || (second.verdict === undefined && second.doubt.kind === 'lost')) return first;
    return first.doubt.kind === 'generic' || (isResult && first.doubt.kind === 'any') ? second : first;
  });
}

/** The function at a position, unless it is handed to a wrapper, whose type then says what became of it. */
export function ownFunctionAt(program: Program, position: Position): ts.SignatureDeclaration | undefined {
  const node = functionAt(program, position);
  return node?.parent.kind === program.SyntaxKind.CallExpression ? undefined : node;
}

type Pick = (answer: SignatureAnswer) => Fit | undefined;

function bySlot(question: SignatureQuestion, fitOf: (pick: Pick, isResult: boolean) => Fit): SignatureAnswer {
  return {
    parameters: question.parameters.map(
      (wanted, index) => wanted && fitOf(({ parameters }) => parameters[index], false),
    ),
    result: question.result && fitOf(({ result }) => result, true),
  };
}

const fitsOf = ({ parameters, result }: SignatureAnswer): Fit[] => [...parameters, result].flatMap((fit) => fit ?? []);

function answerFor(inquiry: Inquiry, question: SignatureQuestion, reached: Reached): SignatureAnswer | undefined {
  const { program } = inquiry.compilation;
  if (isAny(program, reached.type)) {
    return {
      parameters: question.parameters.map((wanted) => wanted && compare(inquiry, reached, wanted, 'in')),
      result: question.result && compare(inquiry, { type: reached.type }, question.result, 'out'),
    };
  }
  const all = signaturesOf(program, reached.type, question.about);
  const meant = question.overload === undefined ? undefined : all[question.overload];
  const answers = (meant ? [meant] : all).map((signature) => {
    const answer = answerWith(inquiry, question, signature);
    const isOpen = signature.getTypeParameters()?.length && fitsOf(answer).some(({ verdict }) => !verdict);
    return isOpen ? answerByCalling(inquiry, question, reached, all.indexOf(signature), answer) : answer;
  });
  const costOf = (answer: SignatureAnswer): number =>
    fitsOf(answer).reduce((sum, { verdict }) => sum + (verdict ? 0 : verdict === false ? 100 : 1), 0);
  return answers.sort((a, b) => costOf(a) - costOf(b))[0];
}

function answerWith(inquiry: Inquiry, question: SignatureQuestion, signature: ts.Signature): SignatureAnswer {
  const { program } = inquiry.compilation;
  const returned = membersOf(program, program.checker().getReturnTypeOfSignature(signature));
  // Whoever expects no result takes a promise too.
  const isNoPromise = (type: ts.Type) => primitiveKindOf(program, type) && !(type.flags & program.TypeFlags.Void);
  if (question.isAsync && returned.every(isNoPromise)) return bySlot(question, () => CONTRADICTED);
  const { parameters, result } = question;
  return {
    parameters: parameters.map((wanted, index) => {
      if (!wanted) return undefined;
      const fit = compare(inquiry, { type: signature.getTypeParameterAtPosition(index) }, wanted, 'in');
      // The compiler adds `undefined` to the type of a parameter that may be left out.
      const parameter = signature.getParameters()[index];
      const { questionToken, initializer } = ((parameter && program.declarationsOf(parameter)[0]) ??
        {}) as Partial<ts.ParameterDeclaration>;
      return questionToken || initializer ? { ...fit, found: fit.found?.replace(/ \| undefined$/, '') } : fit;
    }),
    result: result && compare(inquiry, resultOf(program, signature), result, 'out'),
  };
}

/** Only a call fills type parameters, so one is written into a probe, with arguments of the contract's types. */
function answerByCalling(
  inquiry: Inquiry,
  question: SignatureQuestion,
  { text, type }: Reached,
  overload: number,
  unfilled: SignatureAnswer,
): SignatureAnswer {
  const { session, subject, compilation: shared } = inquiry;
  const generic = signaturesOf(shared.program, type, question.about)[overload] as ts.Signature;
  const count = Math.max(question.parameters.length, generic.getParameters().length);
  const values = Array.from({ length: count }, (_, index) => {
    const wanted = question.parameters[index];
    const read = wanted && shared.read(wanted);
    return read && 'constant' in read ? read.constant : 'null as any';
  });
  const call = `${question.about === 'construct' ? 'new ' : ''}$callee(${values.join(', ')});`;
  const compilation = session.compileOnce(subject.file, `declare const $callee: Extract<${text}, Function>;\n${call}`);
  try {
    const { program } = compilation;
    const statements = program.sourceFile(session.probe.file)?.statements ?? [];
    const { expression } = statements[statements.length - 1] as ts.ExpressionStatement;
    const filled = program.checker().getResolvedSignature(expression as ts.CallExpression);
    const [declared, called] = [shared.program.declarationOf(generic), filled && program.declarationOf(filled)];
    if (!filled || !called || called.pos !== declared?.pos) return unfilled;
    const answer = answerWith({ ...inquiry, compilation }, question, filled);
    // In `<T>() => T` nothing fills `T`, and the compiler then takes its constraint.
    const names = generic.getTypeParameters()?.map((each) => each.getSymbol()?.name ?? '') ?? [];
    const given = ((declared as ts.SignatureDeclaration).parameters ?? []).map((each) => each.getText()).join();
    const mentions = (where: string | undefined, name: string): boolean =>
      where?.split(/[^\w$]+/).includes(name) === true;
    const isUnfilled = names.some((name) => mentions(unfilled.result?.found, name) && !mentions(given, name));
    return isUnfilled && !answer.result?.verdict ? { ...answer, result: unfilled.result } : answer;
  } finally {
    compilation.program.dispose();
  }
}
