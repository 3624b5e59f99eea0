export const planKinds = {} as const;
