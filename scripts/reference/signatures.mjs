// Makes TypeDoc's model show what a caller writes, and leave out what is there for the compiler.
import {
  Converter,
  makeRecursiveVisitor,
  ReflectionKind,
  TypeScript as ts,
  UnionType,
  UnknownType,
} from 'typedoc';

/** `RoundingMode` is spelt out, and `UnitName` is left to its comment. */
const MOST_CHOICES = 10;

/** These parameters take a `number` only so that `map` may pass its index. */
const TAKES_INDEX = /options$|^overrides$|^extraWords$/i;

/** Types that a signature may name though they have no entry. The comment beside each explains it. */
export const UNEXPORTED = ['Message', 'MessageInput', 'TaggedMessage', 'TemporalObject', 'Width'];

function without(type, intrinsic) {
  if (type.type !== 'union') return type;
  const types = type.types.filter(({ name }) => name !== intrinsic);
  return types.length === 1 ? types[0] : new UnionType(types);
}

/** The compiler turns `UnitName | undefined` into every spelling, so this goes by the source. */
function writtenType(context, node) {
  const type = context.converter.convertType(context, node.type);
  return node.questionToken ? without(type, 'undefined') : type;
}

function retypeParameters(context, signature, node) {
  signature.parameters = signature.parameters?.filter(({ name }) => name !== 'this');
  for (const parameter of signature.parameters ?? []) {
    const written = node?.parameters?.find(({ name }) => name.getText() === parameter.name);
    if (!written?.type) continue;
    const type = writtenType(context, written);
    parameter.type = TAKES_INDEX.test(parameter.name) ? without(type, 'number') : type;
  }
}

/** What to show for an alias. TypeDoc sets an alias's type after it announces it, so this waits. */
const choicesOf = new WeakMap();

function retypeDeclaration(context, reflection) {
  const node = context.getSymbolFromReflection(reflection)?.declarations?.[0];
  if (!node?.type) return;
  if (ts.isPropertySignature(node) && node.questionToken) {
    reflection.type = writtenType(context, node);
  } else if (ts.isTypeAliasDeclaration(node) && !ts.isUnionTypeNode(node.type)) {
    const type = context.checker.getTypeAtLocation(node);
    if (!type.isUnion() || type.types.length > MOST_CHOICES) return;
    // Each choice of `SomeTemporal` would list every getter that it lacks.
    if (type.types.some((choice) => choice.isIntersection())) return;
    const scope = context.withScope(reflection);
    const choices = type.types.map((choice) => context.converter.convertType(scope, choice));
    choicesOf.set(reflection, new UnionType(choices));
  }
}

/** Whether a type is a program for the compiler, or is made of types that have no entry. */
function isComputed(type) {
  let found = false;
  type?.visit(
    makeRecursiveVisitor({
      conditional: () => (found = true),
      reference(reference) {
        const isOurs = reference.package === 'nanospan' && !reference.refersToTypeParameter;
        found ||= isOurs && !reference.reflection && !UNEXPORTED.includes(reference.name);
      },
    }),
  );
  return found;
}

/** An overload that only drops the last parameters of the first lets a function be a callback. */
function dropCallbackOverloads(project, { signatures: [first, ...others] = [] }) {
  const isShortened = ({ parameters = [], type }) =>
    parameters.length < first.parameters?.length &&
    first.parameters[parameters.length].flags.isOptional &&
    String(type) === String(first.type);
  for (const signature of others.filter(isShortened)) project.removeReflection(signature);
}

function simplify({ project }) {
  const all = (kind) => project.getReflectionsByKind(kind);
  for (const call of all(ReflectionKind.FunctionOrMethod)) dropCallbackOverloads(project, call);
  for (const alias of all(ReflectionKind.TypeAlias)) {
    if (!isComputed(alias.type)) continue;
    const choices = choicesOf.get(alias);
    alias.type = choices && !isComputed(choices) ? choices : new UnknownType('…');
  }
  for (const property of all(ReflectionKind.Property)) {
    // Its shape is that of the Standard Schema specification, and is for libraries.
    if (property.name === '~standard') property.type = new UnknownType('object');
  }
}

/** An interface lists all its members, so where each comes from is of no use to a caller. */
function dropHierarchy({ project }) {
  for (const reflection of Object.values(project.reflections)) {
    delete reflection.inheritedFrom;
    delete reflection.overwrites;
    if (reflection.kindOf(ReflectionKind.Interface)) delete reflection.typeHierarchy;
  }
}

export function showAsWritten({ converter }) {
  converter.on(Converter.EVENT_CREATE_SIGNATURE, retypeParameters);
  converter.on(Converter.EVENT_CREATE_DECLARATION, retypeDeclaration);
  converter.on(Converter.EVENT_RESOLVE_BEGIN, simplify);
  converter.on(Converter.EVENT_END, dropHierarchy);
}
