export const roomKinds = {} as const;
