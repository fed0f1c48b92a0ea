import { button } from '@acme/ui';

export const checkout = button('Pay');
