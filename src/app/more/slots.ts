export const GROUPS = ['work', 'tools', 'admin', 'phone'] as const;

declare module '../shell/manifest' {
  interface Slots {
    /** A `Row` in Más. */
    more: { group: (typeof GROUPS)[number] };
  }
}
