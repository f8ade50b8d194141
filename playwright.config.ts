import { defineConfig } from '@playwright/test';
import { findBrowser } from './e2e/support/browser';

export default defineConfig({
  testDir: 'e2e',
  globalSetup: './e2e/support/global-setup.ts',
  // Each has a shop and a browser of its own.
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: {
    launchOptions: await findBrowser(),
    // Without a GPU, an animation keeps a core busy.
    contextOptions: { reducedMotion: 'reduce' },
    actionTimeout: 30_000,
    // Tracing slows every test. Ask for it with `npm run e2e -- --trace on`.
    screenshot: 'only-on-failure',
  },
});
