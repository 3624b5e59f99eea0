const files = import.meta.glob<object>('../../../locales/en/*.json', { eager: true, import: 'default' });

/** Every English namespace, in one chunk that only those who choose English load. */
export const english = Object.entries(files).map(
  ([path, texts]) => [path.replace(/^.*\/|\.json$/g, ''), texts] as const,
);
