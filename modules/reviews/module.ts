import { defineModule } from '@modules/kernel/server';
import * as contract from '.';
import { wiringOf } from './internal/decorators';
import { Moderation } from './internal/moderation';
import { Privacy } from './internal/privacy';
import { Reading } from './internal/reading';
import { Writing } from './internal/writing';
import { reviewsRouter } from './router';

export const reviews = defineModule({
  name: 'reviews',
  dependsOn: ['identity', 'catalog', 'orders', 'payments'],
  optional: true,
  contract,
  router: reviewsRouter,
  wiring: wiringOf(new Writing(), new Reading(), new Moderation(), new Privacy()),
});
