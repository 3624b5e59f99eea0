import { defineConfig } from '@playwright/test';
import stories from '../playwright.config';

export default defineConfig({ ...stories, testDir: '.', testMatch: 'screenshots.ts', workers: 1 });
