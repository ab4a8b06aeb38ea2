export const KB: number = 1024;
export const MB: number = 1024 * KB;

export const DEFAULT_SEED: number = 16;
export const DEFAULT_TIMEOUT_SECONDS: number = 5;
export const MEMORY_LIMIT_MB: number = 512;
export const OUTPUT_LIMIT: number = 64 * KB;
export const ANSWER_SIZE_LIMIT: number = 1 * MB;
export const LESSON_SIZE_LIMIT: number = 5 * MB;
export const LESSON_NESTING_LIMIT: number = 100;

/** What one student may hand in. Entries and unpacked bytes are summed over all their archives. */
export const UPLOAD_LIMITS = {
  archiveBytes: 300 * MB,
  unpackedBytes: 600 * MB,
  codeBytes: 200 * MB,
  entries: 200_000,
  codeFiles: 20_000,
  archives: 1000,
  archiveNesting: 5,
  folderNesting: 100,
} as const;
export const DOWNLOAD_ENTRY_LIMIT: number = 2_000_000;

/** A trace keeps so many steps, and its run is stopped after so many calls and turns of a loop. */
export const TRACE_LIMITS = {
  steps: 500,
  valueLength: 2000,
  turns: 5_000_000,
  seconds: 2,
} as const;
