export const drillKinds = {} as const;
