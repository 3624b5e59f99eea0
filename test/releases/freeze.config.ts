import { defineConfig } from 'vitest/config';

// Vitest runs it because the server finds its migrations and routes through Vite.
export default defineConfig({ test: { include: ['test/releases/freeze.ts'], testTimeout: 120_000 } });
