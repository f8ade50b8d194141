import fs from 'node:fs';
import path from 'node:path';
import { transform } from 'esbuild';
import { defineConfig, type Plugin } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';
import tsconfig from './tsconfig.json' with { type: 'json' };

// Vite's own tsconfigPaths would skip the tests, which tsconfig.json excludes.
const alias = Object.entries(tsconfig.compilerOptions.paths).map(([name, [target = '']]) => ({
  find: new RegExp(`^${name.replace('*', '(.*)')}$`),
  replacement: path.resolve(import.meta.dirname, target.replace('*', '$$1')),
}));

// Node 20 has no decorators, and Vite leaves them as they are.
const decorators: Plugin = {
  name: 'decorators',
  enforce: 'pre',
  transform: (code, id) =>
    id.endsWith('.ts') && /^\s+@[A-Z]\w*\(/m.test(code)
      ? transform(code, { loader: 'ts', target: 'node20', sourcefile: id, sourcemap: true })
      : undefined,
};

/** Vitest starts with the largest files. Those that start processes are small and slow, and would end the run alone. */
class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const slowness = ({ moduleId }: TestSpecification) =>
      Number(fs.readFileSync(moduleId, 'utf8').includes('support/shop-process'));
    return (await super.sort(files)).sort((a, b) => slowness(b) - slowness(a));
  }
}

export default defineConfig({
  plugins: [decorators],
  resolve: { alias },
  test: {
    include: ['{app,cli,modules,tests}/**/*.test.ts'],
    globalSetup: 'tests/support/postgres.ts',
    // Loading the modules takes longer than most files' tests do. Each test has a database of its own.
    isolate: false,
    // As in cli/main.ts.
    execArgv: ['--wasm-tiering-budget=1000000000'],
    restoreMocks: true,
    // One more than CI has cores, as tests also wait for timers and the disk.
    maxWorkers: 3,
    sequence: { sequencer: SlowFirst },
    testTimeout: 120_000,
    hookTimeout: 120_000,
    teardownTimeout: 60_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
