/** Something that an author wrote and a reader will not see as it was meant. */
export type Warning = readonly [line: number, reason: string];
