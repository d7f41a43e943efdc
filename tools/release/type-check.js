// Type-checks a user's files under NodeNext, and with them every declaration file that they get from node_modules.
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { checkout } from './workspace.js';

export const LIB = ['ES2023', 'ESNext.Disposable'];

/** As plain JavaScript, an example has no annotations. */
export const EXAMPLE_SETTINGS = { checkJs: true, strict: false, lib: LIB, types: ['node'] };

const parsed = new Map();

/** Plain JavaScript has no `as const`, so a variable's `{ kind: 'nand' }` becomes `{ kind: string }`. */
const isWidenedLiteral = ({ file, messageText }) =>
  file.fileName.endsWith('.mjs') &&
  /Type 'string' is not assignable to type '("|[A-Z]\w*')[^\n]*$/.test(
    ts.flattenDiagnosticMessageText(messageText, '\n'),
  );

/** Gives the compiler's complaints. The files lie in one folder, and `settings` are a tsconfig's compilerOptions. */
export function typeFaults(files, settings) {
  if (files.length === 0) return [];
  const project = dirname(files[0]);
  const typeRoots = [join(checkout, 'node_modules/@types')];
  const { options, errors } = ts.convertCompilerOptionsFromJson(
    {
      module: 'NodeNext',
      target: 'ES2023',
      strict: true,
      skipLibCheck: false,
      noEmit: true,
      typeRoots,
      ...settings,
    },
    project,
  );
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  // TypeScript's and Node's own declarations lie outside the project. They are parsed once, and trusted.
  host.getSourceFile = (path, ...rest) => {
    if (path.startsWith(project)) return getSourceFile(path, ...rest);
    if (!parsed.has(path)) parsed.set(path, getSourceFile(path, ...rest));
    return parsed.get(path);
  };
  const program = ts.createProgram(files, options, host);
  const faults = [
    ...errors,
    ...program.getOptionsDiagnostics(),
    ...program
      .getSourceFiles()
      .filter(({ fileName }) => fileName.startsWith(project))
      .flatMap((source) => [
        ...program.getSyntacticDiagnostics(source),
        ...program.getSemanticDiagnostics(source),
      ])
      .filter((fault) => !isWidenedLiteral(fault)),
  ];
  const place = { ...host, getCurrentDirectory: () => project };
  return faults.map((fault) => ts.formatDiagnostic(fault, place).trim());
}
