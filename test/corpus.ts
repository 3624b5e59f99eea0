import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

/** Real alerts and the protocols' source texts. Their licences are mixed, so they live beside the project. */
export const shared = resolve(import.meta.dirname, '../../shared');
export const corpus = resolve(shared, 'corpus');

export const corpusAbsent = !existsSync(corpus);
if (corpusAbsent) console.warn('Skipping the tests that read real files: ../shared/corpus is absent.');
