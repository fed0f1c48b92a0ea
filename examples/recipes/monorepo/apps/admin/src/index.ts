import { checkout } from '@acme/shop';

export const preview = [checkout];
