export const communityKinds = {} as const;
