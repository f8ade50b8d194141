// Builds client/ into dist/client/. The launcher's `buildClient` runs this when its inputs have changed.
import fs from 'node:fs';
import { build } from 'esbuild';
import { declareShop } from './client/declare-shop';
import { ts } from './docs/source';

const OUT = 'dist/client';

fs.rmSync(OUT, { recursive: true, force: true });
await build({
  entryPoints: ['client/index.ts'],
  outdir: OUT,
  bundle: true,
  packages: 'external',
  platform: 'neutral',
  target: 'es2022',
});

for (const name of ['index', 'refusal']) {
  const fileName = `client/${name}.ts`;
  const { outputText, diagnostics } = ts.transpileDeclaration(fs.readFileSync(fileName, 'utf8'), {
    fileName,
  });
  const [problem] = diagnostics ?? [];
  if (problem) throw new Error(`${fileName}: ${ts.flattenDiagnosticMessageText(problem.messageText, ' ')}`);
  fs.writeFileSync(`${OUT}/${name}.d.ts`, outputText);
}
fs.writeFileSync(`${OUT}/shop.d.ts`, declareShop());
