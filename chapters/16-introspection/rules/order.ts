export type Order = { id: string; quantity: number };

export const limit = 99;

export const validateQuantity = (order: Order) => order.quantity <= limit;
export const validateId = (order: Order) => order.id.startsWith("A");
