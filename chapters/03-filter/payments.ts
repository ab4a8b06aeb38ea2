type Card = { method: "card"; lastFour: string };
type Cash = { method: "cash"; change: number };
type Payment = Card | Cash;

const payments: Payment[] = [
  { method: "cash", change: 40 },
  { method: "card", lastFour: "4242" },
];

const paidByCard = (payment: Payment): boolean => payment.method === "card";
// @ts-expect-error For all the compiler knows, this could still be cash.
console.log(payments.filter(paidByCard)[0].lastFour);

const isCard = (payment: Payment): payment is Card => payment.method === "card";
console.log(payments.filter(isCard)[0].lastFour);
