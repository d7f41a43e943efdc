import { withScratch } from '../shell.js';
import { readRelease } from './release.js';
import { installDeclarations, typeBreaks } from './types.js';

const takes = (type) => `export function f(value: ${type}): void;`;
const gives = (type) => `export function f(): Promise<${type}>;`;
const sealed = (members) => `export class C { #private; ${members} } export function f(c: C): C;`;
const backend = (members) => `export interface B { ${members} } export function f(b: B): void;`;
const partOf = (members) => `export interface B { ${members} } export function f(b: Omit<B, 'x'>): void;`;
const STATES = `{ state: 'a'; x: number } | { state: 'b' | 'c' }`;

/** A change, the release's declarations, today's, and what the guard says. */
const BREAKS = [
  ['an option that one call dropped', backend('x: 1; y: 1'), partOf('x: 1; y: 1'), 'argument 1.x is gone'],
  [
    'a hook that one call dropped',
    backend('x?(): void; a(): void'),
    partOf('x?(): void; a(): void'),
    'x is gone',
  ],
  ['a duty that is gone', backend('x(): void; a(): void'), backend('a(): void'), 'B.x is gone'],
  ['a function that is gone', takes('1'), 'export {};', 'f is gone'],
  ['a type that is gone', 'export type T = 1; export const a: 1;', 'export const a: 1;', 'T is gone'],
  [
    'a class that is now only a type',
    'export class C {}',
    'declare class C {} export type { C };',
    'C is gone',
  ],
  ['another value of a constant', 'export const N = 1;', 'export const N = 2;', 'N can no longer be 1'],
  ['an option that is gone', takes('{ a?: 1; b?: 1 }'), takes('{ a?: 1 }'), 'argument 1.b is gone'],
  ['an option that is now required', takes('{ a?: 1 }'), takes('{ a: 1 }'), 'a is now required'],
  ['a new, required option', takes('{ a?: 1 }'), takes('{ a?: 1; b: 1 }'), 'b is new, and required'],
  ['a narrower argument', takes('string | number'), takes('string'), 'no longer takes number'],
  ['an argument that lost a word', takes(`'a' | 'b'`), takes(`'a' | 'c'`), 'can no longer be "b"'],
  ['an argument that must now be mutable', takes('readonly 1[]'), takes('1[]'), 'no longer takes readonly'],
  [
    'an optional argument that is gone',
    'export function f(a?: 1): void;',
    'export function f(): void;',
    'argument 1 is gone',
  ],
  ['a new, required argument', takes('1'), takes('1, more: 1'), 'now needs 2 arguments'],
  ['an overload that is gone', takes('string') + takes('number'), takes('string'), 'no longer takes number'],
  [
    'a tighter bound',
    'export function f<T>(a: T): T;',
    'export function f<T extends string>(a: T): T;',
    'T no longer takes',
  ],
  [
    'an optional field of a result that is gone',
    gives('{ a?: 1; b: 1 }[]'),
    gives('{ b: 1 }[]'),
    'result.a is gone',
  ],
  ['a field that may now be missing', gives('{ a: 1 }'), gives('{ a?: 1 }'), 'a may now be missing'],
  [
    'a result that may now be undefined',
    gives('string'),
    gives('string | undefined'),
    'can now be undefined',
  ],
  [
    'a result of another type',
    gives('Map<string, number>'),
    gives('Map<string, bigint>'),
    'can now be bigint',
  ],
  ['a result that can do less', gives('1[]'), gives('Iterable<1>'), 'can now be Iterable'],
  [
    'a variant that is gone',
    gives(STATES),
    gives(`{ state: 'a'; x: number } | { state: 'b' }`),
    'state "c" is gone',
  ],
  [
    'a variant that lost a field',
    gives(STATES),
    gives(`{ state: 'a' } | { state: 'b' | 'c' }`),
    '"a".x is gone',
  ],
  [
    'a call that became async',
    takes('1'),
    'export function f(value: 1): Promise<void>;',
    'must now be awaited',
  ],
  [
    'a callback that is given less',
    takes('(a: 1, b: 1) => void'),
    takes('(a: 1) => void'),
    'argument 2 is gone',
  ],
  [
    'a callback that must give more',
    takes('() => 1 | Promise<1>'),
    takes('() => Promise<1>'),
    'can no longer be 1',
  ],
  [
    'a new duty of a backend',
    backend('a(): void'),
    backend('a(): void; b(): void'),
    'B.b is new, and required',
  ],
  [
    'a backend that must take more',
    backend('a(x: string): void'),
    backend('a(x: string | null): void'),
    'can now be null',
  ],
  ['a method that is gone', sealed('a(): void'), sealed(''), 'C.a is gone'],
  ['a method that became private', sealed('a(): void'), sealed('private a;'), 'C.a is gone'],
  ['a method that takes less', sealed('a(x: 1 | 2): void'), sealed('a(x: 1): void'), 'can no longer be 2'],
  ['a field that became read-only', sealed('a: string'), sealed('get a(): string'), 'can no longer be set'],
  ['a field that takes less', sealed('a: string | null'), sealed('a: string'), 'no longer takes null'],
  ['a constructor that became private', sealed(''), sealed('private constructor();'), 'new C() is gone'],
  [
    'an interface that became a class',
    backend('a: 1'),
    'export class B { #private; a: 1 } export function f(b: B): void;',
    'no longer takes B',
  ],
  [
    'an argument that must now be a subclass',
    sealed(''),
    'export class C { #private } export class D extends C { d: 1 } export function f(c: D): C;',
    'no longer takes C',
  ],
  [
    'a member gone from a type that no call uses',
    'export interface T { a?: 1 }',
    'export interface T {}',
    'T.a is gone',
  ],
  ['a type that cannot be found', gives('string'), gives('Missing'), 'cannot be found'],
];

const ADDITIONS = [
  ['a call that needs less of a handle', backend('x: 1; a(): void'), partOf('x: 1; a(): void')],
  ['a new export', takes('1'), `${takes('1')} export const more: 1;`],
  ['a new option', takes('{ a?: 1 }'), takes('{ a?: 1; b?: 1 }')],
  ['an option that is no longer required', takes('{ a: 1 }'), takes('{ a?: 1 }')],
  ['a wider argument', takes(`'a' | 1[]`), takes('string | Iterable<1>')],
  ['a new, optional argument', takes('1'), takes('1, more?: 1')],
  ['a new field of a result', gives('{ a: 1 }'), gives('{ a: 1; b: 1 }')],
  ['a result that is always there', gives('string | undefined'), gives('string')],
  ['a result where there was none', gives('void'), gives('{ a: 1 }')],
  ['a new word in a result', gives(`'a' | 'b'`), gives(`'a' | 'b' | 'c'`)],
  [
    'a new variant, and one split',
    gives(STATES),
    gives(`{ state: 'a'; x: number } | { state: 'b'; y: 1 } | { state: 'c' } | { state: 'd' }`),
  ],
  ['a callback that is given more', takes('(a: 1) => void'), takes('(a: 1, b: 1) => void')],
  ['an optional duty of a backend', backend('a(): void'), backend('a(): void; b?(): void')],
  [
    'a new method, and other private members',
    sealed('private x; a(): C'),
    sealed('private y; a(): C; b(): void'),
  ],
  [
    'an interface where a class was asked for',
    sealed('a(): void'),
    'export class C { #private; a(): void } export function f(c: { a(): void }): C;',
  ],
  [
    'a member that moved to a base',
    'export interface T { a: T; b: 1 }',
    'interface U { b: 1 } export interface T extends U { a: T }',
  ],
];

const declare = (name, code, subpaths = ['.']) => {
  const exports = Object.fromEntries(subpaths.map((subpath) => [subpath, { types: './index.d.ts' }]));
  return [
    name,
    `==> package.json <==\n${JSON.stringify({ name, type: 'module', exports })}\n==> index.d.ts <==\n${code}\n`,
  ];
};
const nameOf = (change) => `@ubi/${change.replace(/\W+/g, '-')}.case`;
// The guard tells a break once, so each case gets names of its own.
const apart = (code, index) => code.replace(/\b([fBCNT])\b/g, `case${index}$1`);
const between = (released, today) =>
  withScratch((project) => typeBreaks(released, installDeclarations(today, project)));

// One run for all cases, since starting the compiler is what takes time.
let found;
beforeAll(async () => {
  const side = (column) =>
    [...BREAKS, ...ADDITIONS].map((row, index) => declare(nameOf(row[0]), apart(row[column], index)));
  const { declarations } = readRelease();
  const spoiled = declarations['@ubi/mtd'].replace('chipBlockCount?: number;', '');
  found = await between(
    {
      ...Object.fromEntries([...side(1), declare('@ubi/two', takes('1'), ['.', './more'])]),
      ...declarations,
    },
    {
      ...Object.fromEntries([...side(2), declare('@ubi/two', takes('1'))]),
      ...declarations,
      '@ubi/mtd': spoiled,
    },
  );
});
const about = (change) =>
  found.filter((text) => text.includes(nameOf(change))).map((text) => text.replace(/case\d+/g, ''));

test.each(BREAKS)('fails on %s', (change, _old, _now, verdict) => {
  expect(about(change)).toContainEqual(expect.stringContaining(verdict));
});

test.each(ADDITIONS)('allows %s', (change) => {
  expect(about(change)).toEqual([]);
});

test("in the release's own declarations, finds what was taken out and nothing else", () => {
  expect(found.filter((text) => !text.includes('.case'))).toEqual([
    '@ubi/two/more is gone',
    expect.stringMatching(/^Geometry\.chipBlockCount is gone/),
    expect.stringMatching(/^FileMtdOptions\.chipBlockCount is gone/),
  ]);
});
