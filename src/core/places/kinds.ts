export const placeKinds = {} as const;
