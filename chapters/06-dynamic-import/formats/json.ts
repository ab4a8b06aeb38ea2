export const extension = ".json";
export const write = (row: readonly number[]) => JSON.stringify(row);
