// The checks `types` and `lint`, or either. They share one program, as working out the types is most of each.
import { ESLint } from 'eslint';
import ts from 'typescript';

const host: ts.FormatDiagnosticsHost = {
  getCanonicalFileName: (name) => name,
  getCurrentDirectory: () => process.cwd(),
  getNewLine: () => '\n',
};

const tsconfig: unknown = ts.readConfigFile('tsconfig.json', (file) => ts.sys.readFile(file)).config;
const { fileNames, options, errors } = ts.parseJsonConfigFileContent(tsconfig, ts.sys, process.cwd());
const program = ts.createProgram({
  rootNames: fileNames,
  options: { ...options, incremental: false },
  configFileParsingDiagnostics: errors,
});

function typeErrors(): string {
  return ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host);
}

async function lintProblems(): Promise<string> {
  const eslint = new ESLint({
    overrideConfig: {
      files: ['**/*.{ts,tsx}'],
      ignores: [(file: string) => !program.getSourceFile(file)] as unknown as string[],
      languageOptions: { parserOptions: { projectService: false, programs: [program] } },
    },
  });
  return (await eslint.loadFormatter()).format(await eslint.lintFiles('.'));
}

const wanted = process.argv.slice(2);
const report =
  (wanted.includes('types') ? typeErrors() : '') + (wanted.includes('lint') ? await lintProblems() : '');
process.stdout.write(report);
process.exitCode = report === '' ? 0 : 1;
