/** Every bound on records and their sync. Raising one is safe; lowering one would refuse what was stored. */
export const LIMITS = {
  recordBytes: 64 * 1024,
  bodyDepth: 12,
  detailsBytes: 8 * 1024,
  /** Characters in a name or a label, and in a note or a description. */
  line: 300,
  text: 8000,
  /** Earlier revisions that an alert lists, and records that a correction replaces. */
  links: 256,
  fileBytes: 8 * 1024 * 1024,
  fileChunkBytes: 64 * 1024,
  batchRecords: 500,
  /** A batch stops growing here. It always holds one record at least. */
  batchBytes: 128 * 1024,
  /** A request's body, after decompression. */
  requestBytes: 1024 * 1024,
  /** The last second of the year 9999. */
  time: 253_402_300_799,
} as const;
