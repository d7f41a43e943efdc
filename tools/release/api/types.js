// A package's public types, from its built declarations. Comments are left out: they may change freely.
import { join, sep } from 'node:path';
import ts from 'typescript';

const printer = ts.createPrinter({ removeComments: true });
const statementOf = (node) => ts.findAncestor(node, ({ parent }) => parent && ts.isSourceFile(parent));
const byName = ([a], [b]) => (a < b ? -1 : a > b ? 1 : 0);

function report(program, { folder, types }, packages) {
  const checker = program.getTypeChecker();
  const target = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const homeOf = (node) =>
    packages.find((it) => node.getSourceFile().fileName.startsWith(join(it.folder, 'dist', sep)));
  const entry = program.getSourceFile(types);
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(entry));
  // What the exports mention is as frozen as they are, though it has no public name.
  const reached = new Set(exported.map(target));
  const imports = new Map();

  function follow(node) {
    ts.forEachChild(node, follow);
    const found = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    const [declaration] = (found && target(found).declarations) || [];
    if (!declaration || ts.isSourceFile(declaration)) return;
    if (!ts.isSourceFile(declaration.parent) && !ts.isVariableDeclaration(declaration)) return;
    const home = homeOf(declaration);
    if (home?.folder === folder) reached.add(target(found));
    else if (home) imports.set(`${home.name}: ${target(found).name}`, home.name);
  }

  const blocks = [];
  for (const symbol of reached) {
    const names = exported.filter((it) => target(it) === symbol).map(({ name }) => name);
    if (!symbol.declarations) throw new Error(`${folder} exports what its declarations lack: ${names}`);
    const home = homeOf(symbol.declarations[0]);
    const statements = home?.folder === folder ? symbol.declarations.map(statementOf) : [];
    statements.forEach(follow);
    const texts = statements.map((statement) =>
      printer
        .printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile())
        .replace(/^(export )?(declare )?/, names.includes(symbol.name) ? 'export ' : '')
        .replace(/^ *(#private|private .*);\n/gm, '')
        .replace(/import\("\.[^"]*"\)\./g, ''),
    );
    for (const name of names.filter((name) => !statements.length || name !== symbol.name)) {
      const what = name === symbol.name ? name : `${symbol.name} as ${name}`;
      texts.push(`export { ${what} }${statements.length ? '' : ` from '${home?.name}'`};`);
    }
    blocks.push([`${names.length ? 0 : 1}${names[0] ?? symbol.name}`, texts.join('\n')]);
  }
  const uses = [...imports.keys()].sort().map((line) => `// uses ${line}`);
  const texts = [uses.join('\n'), ...blocks.sort(byName).map(([, text]) => text)];
  return `${texts.filter(Boolean).join('\n\n')}\n`;
}

/** Gives a report for each of these entry points, by what users import it as. */
export function typeReports(entries) {
  const program = ts.createProgram(
    entries.map(({ types }) => types),
    { module: ts.ModuleKind.NodeNext, noLib: true, types: [] },
  );
  return entries.map((entry) => [entry.specifier, report(program, entry, entries)]);
}
