// The release's exports against today's. Both sets of declarations go into one program.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import ts from 'typescript';
import { withScratch } from '../shell.js';
import { checkout, entryPoints, readManifest } from '../workspace.js';
import { fewest, typeComparer } from './compare-types.js';

const programOf = (entries) =>
  ts.createProgram(
    entries.map(({ types }) => types),
    {
      module: ts.ModuleKind.NodeNext,
      target: ts.ScriptTarget.ES2023,
      lib: ['es2023', 'esnext.disposable', 'dom', 'dom.asynciterable'].map((name) => `lib.${name}.d.ts`),
      strict: true,
      types: ['node'],
      typeRoots: [join(checkout, 'node_modules/@types')],
    },
  );

/** Each library's built declarations as one text, by the package's name. `==> PATH <==` starts each file. */
export function recordDeclarations(packages) {
  const entries = entryPoints(packages);
  const sources = programOf(entries).getSourceFiles();
  const printer = ts.createPrinter({ removeComments: true });
  const record = ({ name, folder, manifest: { type, exports } }) => {
    const files = sources
      .filter(({ fileName }) => fileName.startsWith(join(folder, 'dist', sep)))
      .map((source) => [relative(folder, source.fileName), printer.printFile(source)]);
    // With a version, the compiler would take this package and today's for one.
    const manifest = ['package.json', `${JSON.stringify({ name, type, exports })}\n`];
    return [manifest, ...files.sort()].map(([path, text]) => `==> ${path} <==\n${text}`).join('');
  };
  const libraries = packages.filter(({ name }) => entries.some((entry) => entry.name === name));
  return Object.fromEntries(libraries.map((it) => [it.name, record(it)]));
}

/** The reverse of `recordDeclarations`: makes packages of the texts, in a project's node_modules. */
export function installDeclarations(declarations, project) {
  return Object.entries(declarations).map(([name, text]) => {
    const folder = join(project, 'node_modules', name);
    for (const [, path, content] of text.matchAll(/^==> (\S+) <==\n(.*?)(?=^==> |$(?![^]))/gms)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), content);
    }
    return { name, folder, manifest: readManifest(folder) };
  });
}

function compareEntries(released, today) {
  const program = programOf([...released, ...today]);
  const checker = program.getTypeChecker();
  const target = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const byName = (symbols) => new Map(symbols.map((symbol) => [symbol.name, target(symbol)]));

  function exportsOf({ types }) {
    if (!program.getSourceFile(types)) throw new Error(`${types} is missing. Run "npm run build".`);
    const module = checker.getSymbolAtLocation(program.getSourceFile(types));
    if (!module) return { values: new Map(), types: new Map() };
    const named = checker.getExportsOfModule(module).filter((it) => target(it).flags & ts.SymbolFlags.Type);
    return {
      values: byName(checker.getPropertiesOfType(checker.getTypeOfSymbol(module))),
      types: byName(named),
    };
  }

  const modules = released.map((entry) => {
    const heir = today.find(({ specifier }) => specifier === entry.specifier);
    return { specifier: entry.specifier, old: exportsOf(entry), now: heir && exportsOf(heir) };
  });
  const declared = (symbol) => checker.getDeclaredTypeOfSymbol(symbol);
  const successors = new Map();
  for (const { old, now } of modules)
    for (const [name, symbol] of old.types)
      if (now?.types.has(name)) successors.set(symbol, declared(now.types.get(name)));

  const compare = typeComparer(checker, successors);
  const compareKind = {
    values: (old, now, name) =>
      compare(checker.getTypeOfSymbol(old), checker.getTypeOfSymbol(now), 'out', name),
    // A name alone does not tell which way its values flow. The calls that use it do, and are checked above.
    types: (old, now, name) =>
      fewest(['out', 'in'].map((flow) => compare(declared(old), declared(now), flow, name))),
  };
  const toldBy = new Map();
  for (const { specifier, old, now } of modules) {
    const breaksOf = (kind) =>
      [...old[kind]].flatMap(([name, symbol]) =>
        now[kind].has(name)
          ? compareKind[kind](symbol, now[kind].get(name), name)
          : [`${name} is gone from ${specifier}`],
      );
    for (const text of now ? [...breaksOf('values'), ...breaksOf('types')] : [`${specifier} is gone`])
      if (!toldBy.has(text)) toldBy.set(text, specifier);
  }
  return [...toldBy].map(([text, specifier]) =>
    text.includes(specifier) ? text : `${text} (seen from ${specifier})`,
  );
}

/** `declarations` are from `recordDeclarations`, and `packages` are today's, built. */
export const typeBreaks = (declarations, packages) =>
  withScratch((project) =>
    compareEntries(entryPoints(installDeclarations(declarations, project)), entryPoints(packages)),
  );
