// Compares a released type with today's, member by member. The compiler's own test, assignability, will
// not do: it lets an optional member vanish, lets a method's parameters narrow, and never accepts one
// copy of a class with private members for another.
//
// What counts as a break depends on which way a value flows. `out` is from us to the user, as a result:
// it may gain members. `in` is from the user to us, as an argument: it may accept more.
import ts from 'typescript';
import * as parts from './type-parts.js';

const { alternativesOf, arityOf, hasMembers, isBuiltIn, isClass, isOptional, isWord, nameOf } = parts;

const reverse = (flow) => (flow === 'in' ? 'out' : 'in');
const areAlike = (a, b) => hasMembers(a) && hasMembers(b) && isBuiltIn(a) === isBuiltIn(b);
export const fewest = (lists) => lists.reduce((best, list) => (list.length < best.length ? list : best));

/** `successors` maps the symbol of each released class or interface to today's type of the same exported name. */
export function typeComparer(checker, successors) {
  const show = (type) => checker.typeToString(type);
  const typeOf = (symbol) => checker.getTypeOfSymbol(symbol);
  const membersOf = (type) =>
    new Map(
      checker.getPropertiesOfType(type).flatMap((it) => (parts.isPrivate(it) ? [] : [[it.escapedName, it]])),
    );
  const fits = (old, now, flow) =>
    flow === 'in' ? checker.isTypeAssignableTo(old, now) : checker.isTypeAssignableTo(now, old);
  const mismatch = (old, now, flow, path) => [
    flow === 'in'
      ? `${path} no longer takes ${show(old)}`
      : `${path} was ${show(old)}, and can now be ${show(now)}`,
  ];

  const ids = new Map();
  const idOf = (type) => ids.get(type) ?? ids.set(type, ids.size).get(type);
  const settled = new Map();

  /** Gives the breaks. Those in a named type are told under its name, and so once, however many calls use it. */
  function compare(old, now, flow, path) {
    if (parts.isUnresolved(old) || parts.isUnresolved(now))
      return [`${path} has a type that cannot be found`];
    if (old === now) return [];
    const name = nameOf(old) === nameOf(now) && !old.aliasTypeArguments ? nameOf(old) : undefined;
    const key = `${idOf(old)} ${idOf(now)} ${flow}`;
    if (settled.has(key)) return settled.get(key);
    // A type that mentions itself is taken to hold there; any break shows on this outer visit.
    settled.set(key, []);
    const breaks = compareAfresh(old, now, flow, name ?? path);
    if (name || breaks.length === 0) settled.set(key, breaks);
    else settled.delete(key);
    return breaks;
  }

  function compareAfresh(old, now, flow, path) {
    if (flow === 'out' && old.flags & ts.TypeFlags.Void) {
      // Nobody used the result, but they relied on the work being done.
      return alternativesOf(now).some((it) => it.getProperty('then')) ? [`${path} must now be awaited`] : [];
    }
    if (old.isUnion() || now.isUnion() || isWord(old)) return compareUnions(old, now, flow, path);
    if (old.isTypeParameter() && now.isTypeParameter()) return [];
    if (old.flags & now.flags & ts.TypeFlags.IndexedAccess)
      return compare(old.objectType, now.objectType, flow, path);
    if (isBuiltIn(old) && isBuiltIn(now)) return compareBuiltIns(old, now, flow, path);
    if (isClass(old) && !isBuiltIn(old)) return compareInstances(old, now, flow, path);
    if (flow === 'in' && isClass(now)) return mismatch(old, now, flow, path);
    if ([old, now].every((type) => hasMembers(type) && !isBuiltIn(type)))
      return compareObjects(old, now, flow, path);
    return fits(old, now, flow) ? [] : mismatch(old, now, flow, path);
  }

  /** Users get instances from us and do not write their own, so a class may always gain members. */
  function compareInstances(old, now, flow, path) {
    const successor = successors.get(old.symbol) ?? now;
    if (successor.symbol === now.symbol) return compareObjects(old, now, 'out', path);
    return fits(successor, now, flow) ? [] : mismatch(old, now, flow, path);
  }

  /** Such as `Promise<T>` or `readonly T[]`, where only T can be ours. */
  function compareBuiltIns(old, now, flow, path) {
    const argumentsOf = (type) =>
      type.target ? checker.getTypeArguments(type).slice(0, type.target.typeParameters?.length ?? 0) : [];
    const [olds, nows] = [argumentsOf(old), argumentsOf(now)];
    if (!old.target || old.target !== now.target) {
      if (fits(old, now, flow)) return [];
      const [given, wanted] = (flow === 'in' ? [old, now] : [now, old]).map(membersOf);
      const servesAsOne = [...wanted.keys()].every((name) => given.has(name));
      if (!servesAsOne || !olds.length || !nows.length) return mismatch(old, now, flow, path);
    }
    return olds.slice(0, nows.length).flatMap((type, index) => compare(type, nows[index], flow, path));
  }

  /**
   * A call may ask for less of an object with methods, which users pass on as they got it, so long as its own
   * type keeps the member. Options differ: they are written out in the call, and one that is dropped is ignored.
   */
  function maySpare(old, member) {
    const successor = successors.get(old.symbol);
    const hasMethods = old.getProperties().some(({ flags }) => flags & ts.SymbolFlags.Method);
    return hasMethods && !isOptional(member) && successor && membersOf(successor).has(member.escapedName);
  }

  function compareObjects(old, now, flow, path, tag) {
    const [olds, nows] = [membersOf(old), membersOf(now)];
    const pathOf = (member) => `${path}.${checker.symbolToString(member)}`;
    const isSpared = (name) => flow === 'in' && !nows.has(name) && maySpare(old, olds.get(name));
    const kept = [...olds].filter(([name]) => name !== tag && name !== 'prototype' && !isSpared(name));
    const demanded = [...nows].filter(
      ([name, member]) => flow === 'in' && !olds.has(name) && !isOptional(member),
    );
    return [
      ...kept.flatMap(([name, member]) => compareMember(member, nows.get(name), flow, pathOf(member))),
      ...demanded.map(([, member]) => `${pathOf(member)} is new, and required`),
      ...checker.getIndexInfosOfType(old).flatMap(({ keyType, type }) => {
        const index = checker.getIndexInfosOfType(now).find((it) => it.keyType === keyType);
        return index ? compare(type, index.type, flow, `${path}[]`) : [`${path}[] is gone`];
      }),
      ...compareOverloads(old.getCallSignatures(), now.getCallSignatures(), flow, `${path}()`),
      ...compareOverloads(old.getConstructSignatures(), now.getConstructSignatures(), flow, `new ${path}()`),
    ];
  }

  function compareMember(old, now, flow, path) {
    if (!now || (parts.isProtected(now) && !parts.isProtected(old))) return [`${path} is gone`];
    if (flow === 'in' && isOptional(old) && !isOptional(now)) return [`${path} is now required`];
    if (flow === 'out' && !isOptional(old) && isOptional(now)) return [`${path} may now be missing`];
    const breaks = compare(typeOf(old), typeOf(now), flow, path);
    const isField = old.valueDeclaration && ts.isClassElement(old.valueDeclaration);
    if (!isField || !parts.isSettable(old)) return breaks;
    if (!parts.isSettable(now)) return [...breaks, `${path} can no longer be set`];
    return [...breaks, ...compare(typeOf(old), typeOf(now), 'in', path)];
  }

  function compareOverloads(olds, nows, flow, path) {
    const candidates = nows.filter(parts.isCallable);
    return olds
      .filter(parts.isCallable)
      .flatMap((old) =>
        candidates.length
          ? fewest(candidates.map((now) => compareCall(old, now, flow, path)))
          : [`${path} is gone`],
      );
  }

  /** A function that flows in is the user's callback, so its arguments flow out. */
  function compareCall(old, now, flow, path) {
    const [before, after] = [arityOf(old), arityOf(now)];
    const boundOf = (parameter) => parameter?.getConstraint() ?? checker.getUnknownType();
    const breaks = (now.typeParameters ?? []).flatMap((parameter, index) =>
      old.typeParameters?.[index]
        ? compare(
            boundOf(old.typeParameters[index]),
            boundOf(parameter),
            reverse(flow),
            `${path} ${show(parameter)}`,
          )
        : [],
    );
    if (flow === 'out' && after.least > before.least)
      breaks.push(`${path} now needs ${after.least} arguments`);
    for (let index = 0; index < old.parameters.length; index++) {
      const where = `${path} argument ${index + 1}`;
      const [was, is] = [old, now].map((signature) => signature.getTypeParameterAtPosition(index));
      breaks.push(...(index < after.most ? compare(was, is, reverse(flow), where) : [`${where} is gone`]));
    }
    const ignoresResult = flow === 'in' && now.getReturnType().flags & ts.TypeFlags.Void;
    return ignoresResult
      ? breaks
      : [...breaks, ...compare(old.getReturnType(), now.getReturnType(), flow, `${path} result`)];
  }

  /** The words that a variant's member `tag` can be, such as its `state`. None if it is not such a member. */
  function wordsOf(variant, tag) {
    const member = hasMembers(variant) && variant.getProperty(tag);
    const words = member ? alternativesOf(typeOf(member)) : [];
    return words.every(isWord) ? words.map(({ value }) => value) : [];
  }

  /** The member whose word tells these variants apart. */
  function tagOf(variants) {
    if (variants.length < 2) return undefined;
    return [...membersOf(variants[0]).keys()].find((name) => {
      const words = variants.map((variant) => wordsOf(variant, name));
      return words.every(({ length }) => length) && new Set(words.flat()).size === words.flat().length;
    });
  }

  /** No word or tagged variant may go. A result may gain more of them, but nothing of another sort. */
  function compareUnions(old, now, flow, path) {
    const [olds, nows] = [alternativesOf(old), alternativesOf(now)];
    const tag = tagOf(olds.filter(hasMembers));
    const isTagged = (type) => tag !== undefined && wordsOf(type, tag).length > 0;
    const variantBreaks = olds.filter(isTagged).flatMap((variant) =>
      wordsOf(variant, tag).flatMap((word) => {
        const where = `${path} with ${tag} "${word}"`;
        const heirs = nows.filter((it) => wordsOf(it, tag).includes(word));
        return heirs.length
          ? heirs.flatMap((it) => compareObjects(variant, it, flow, where, tag))
          : [`${where} is gone`];
      }),
    );
    const words = olds.filter(isWord);
    const lostWords = words.filter((word) => !checker.isTypeAssignableTo(word, now));
    const isNewWord = (type) => isWord(type) && words.some(({ flags }) => flags === type.flags);

    const others = olds.filter((type) => !isTagged(type) && !isWord(type));
    const pairings =
      flow === 'in'
        ? others.map((was) => [was, now, nows.map((is) => [was, is])])
        : nows
            .filter((is) => !isTagged(is) && !isNewWord(is))
            .map((is) => [old, is, others.map((was) => [was, is])]);
    const otherBreaks = pairings.flatMap(([was, is, pairs]) => {
      const tries = pairs.map((pair) => ({ pair, breaks: compare(...pair, flow, path) }));
      const telling = tries.filter(({ pair, breaks }) => !breaks.length || areAlike(...pair));
      return telling.length ? fewest(telling.map(({ breaks }) => breaks)) : mismatch(was, is, flow, path);
    });
    return [
      ...variantBreaks,
      ...lostWords.map((word) => `${path} can no longer be ${show(word)}`),
      ...otherBreaks,
    ];
  }

  return compare;
}
