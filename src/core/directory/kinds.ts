export const directoryKinds = {} as const;
