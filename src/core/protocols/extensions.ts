/** Optional parts of a pack, each of which turns on a tool in the app. */
export const extensions = {};
