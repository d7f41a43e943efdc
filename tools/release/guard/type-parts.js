// What the comparison of types needs to know of a type, a member or a signature.
import ts from 'typescript';

const { ModifierFlags, ObjectFlags, SymbolFlags, TypeFlags } = ts;

const modifiersOf = (declaration) => (declaration ? ts.getCombinedModifierFlags(declaration) : 0);
const objectFlagsOf = (type) => (type.flags & TypeFlags.Object ? (type.target ?? type).objectFlags : 0);

export const alternativesOf = (type) => (type.isUnion() ? type.types : [type]);
export const isWord = (type) => type.isStringLiteral() || type.isNumberLiteral();
export const hasMembers = (type) => Boolean(type.flags & (TypeFlags.Object | TypeFlags.Intersection));
export const isClass = (type) => Boolean(objectFlagsOf(type) & ObjectFlags.Class);
export const isUnresolved = (type) => Boolean(type.flags & TypeFlags.Any) && type.intrinsicName !== 'any';

const isOthers = (symbol) =>
  /node_modules\/(?!@ubi\/)[^/]+\//.test(
    symbol.declarations?.[0].getSourceFile().fileName.replace(/^.*(?=node_modules\/)/, '') ?? '',
  );

/** A tuple, or an interface of the language, the browser or Node: both sides share its declaration. */
export function isBuiltIn(type) {
  if (objectFlagsOf(type) & ObjectFlags.Tuple) return true;
  return Boolean(objectFlagsOf(type) & ObjectFlags.ClassOrInterface) && isOthers(type.symbol);
}

/** The name under which one of our packages declares the type, if it has one. */
export function nameOf(type) {
  const isNamed = objectFlagsOf(type) & ObjectFlags.ClassOrInterface;
  const symbol = type.aliasSymbol ?? (isNamed ? type.symbol : undefined);
  return symbol && !isOthers(symbol) ? symbol.name : undefined;
}

export const isPrivate = (member) =>
  member.name.startsWith('#') || Boolean(modifiersOf(member.valueDeclaration) & ModifierFlags.Private);
export const isProtected = (member) =>
  Boolean(modifiersOf(member.valueDeclaration) & ModifierFlags.Protected);
export const isOptional = (member) => Boolean(member.flags & SymbolFlags.Optional);

export function isSettable(member) {
  if (member.flags & SymbolFlags.Accessor) return Boolean(member.flags & SymbolFlags.SetAccessor);
  return (
    !(member.flags & SymbolFlags.Method) && !(modifiersOf(member.valueDeclaration) & ModifierFlags.Readonly)
  );
}

export const isCallable = ({ declaration }) =>
  !(modifiersOf(declaration) & ModifierFlags.NonPublicAccessibilityModifier);

/** How many arguments a call needs, and how many it may have. */
export function arityOf({ parameters }) {
  const declared = parameters.map(({ valueDeclaration }) => valueDeclaration ?? {});
  return {
    least: declared.findLastIndex((it) => !it.questionToken && !it.dotDotDotToken) + 1,
    most: declared.at(-1)?.dotDotDotToken ? Infinity : declared.length,
  };
}
