import { defineConfig } from '@playwright/test';
import { launchOptions, PHONE } from './test/e2e/support/browser';

export default defineConfig({
  testDir: 'test/e2e',
  testMatch: '*.spec.ts',
  reporter: 'list',
  retries: 0,
  fullyParallel: true,
  // Stories mostly wait, so two fit on two cores.
  workers: 2,
  // No test is timed: these only end one that hangs, even on a loaded machine.
  timeout: 300_000,
  expect: { timeout: 60_000 },
  use: { ...PHONE, actionTimeout: 60_000, launchOptions: await launchOptions() },
});
