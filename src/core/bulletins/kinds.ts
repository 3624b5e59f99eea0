export const bulletinKinds = {} as const;
