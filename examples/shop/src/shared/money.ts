export type Cents = number;

export const formatCents = (amount: Cents): string => `€${(amount / 100).toFixed(2)}`;
