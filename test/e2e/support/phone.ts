import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type BrowserContext, type BrowserContextOptions, chromium, type Page } from '@playwright/test';
import { launchOptions, PHONE } from './browser';

/** `args` are added to Chromium's, for a fake camera and the like. */
export type PhoneOptions = BrowserContextOptions & { args?: string[] };

/** A browser with a profile on disk, so that what it stored is still there after it is closed. */
export class Phone {
  context: BrowserContext;
  /** A new page after each `open`. */
  page: Page;
  /** Uncaught errors and breaches of the content security policy, from all its tabs. */
  readonly errors: string[] = [];
  #profile: string;
  #options: PhoneOptions;

  constructor(options: PhoneOptions = {}) {
    this.#options = options;
  }

  /** Starts the browser, closing it first if it is running. */
  async open(url?: string): Promise<Page> {
    await this.close();
    this.#profile ??= await mkdtemp(join(tmpdir(), 'chaski-phone-'));
    const launch = await launchOptions();
    const args = [...launch.args, ...(this.#options.args ?? [])];
    this.context = await chromium.launchPersistentContext(this.#profile, {
      ...launch,
      ...PHONE,
      ...this.#options,
      args,
    });
    this.context.on('weberror', (error) => this.errors.push(error.error().stack ?? String(error.error())));
    this.context.on('console', (message) => {
      if (message.text().includes('Content Security Policy')) this.errors.push(message.text());
    });
    this.page = this.context.pages()[0] ?? (await this.context.newPage());
    if (url) await this.page.goto(url);
    return this.page;
  }

  async close(): Promise<void> {
    await this.context?.close();
  }

  async discard(): Promise<void> {
    await this.close();
    if (this.#profile) await rm(this.#profile, { recursive: true, force: true, maxRetries: 5 });
  }
}
