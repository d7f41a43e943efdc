// Type-checks a user's file under NodeNext, and with it every declaration file that it gets from node_modules.
import assert from 'node:assert/strict';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { checkout } from '../workspace.js';

const parsed = new Map();

/** Plain JavaScript has no `as const`, so a variable's `{ kind: 'nand' }` becomes `{ kind: string }`. */
const isWidenedLiteral = ({ file, messageText }) =>
  file.fileName.endsWith('.mjs') &&
  /Type 'string' is not assignable to type '("|[A-Z]\w*')[^\n]*$/.test(
    ts.flattenDiagnosticMessageText(messageText, '\n'),
  );

/** `settings` are a tsconfig's compilerOptions. */
export function typeCheck(file, settings) {
  const project = dirname(file);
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
  const program = ts.createProgram([file], options, host);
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
  assert(faults.length === 0, ts.formatDiagnostics(faults, host));
}
