export const KB: number = 1024;
export const MB: number = 1024 * KB;

export const DEFAULT_SEED: number = 16;
export const DEFAULT_TIMEOUT_SECONDS: number = 5;
export const MEMORY_LIMIT_MB: number = 512;
export const OUTPUT_LIMIT: number = 64 * KB;
export const ANSWER_SIZE_LIMIT: number = 1 * MB;
export const LESSON_SIZE_LIMIT: number = 5 * MB;
export const LESSON_NESTING_LIMIT: number = 100;
