import { decoratorsFor } from '@modules/kernel/server';

export const { Handle, Supply, wiringOf } = decoratorsFor<'reviews'>();
