export const extension = ".csv";
export const separator = ",";
export const write = (row: readonly number[]) => row.join(separator);
