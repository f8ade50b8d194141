// Who may do what. A procedure for staff states its role in its router, and modules/contracts.json records it.
// What shoppers can reach needs a line here as well, and so does every route.
import { randomUUID } from 'node:crypto';
import { ADDRESS } from '../samples/values';
import { orderOf } from '../support/market';

export const ADMITTED = {
  anyone: ['guest', 'customer', 'fulfilment', 'manager', 'owner'],
  customer: ['customer'],
  fulfilment: ['fulfilment', 'manager', 'owner'],
  manager: ['manager', 'owner'],
  owner: ['owner'],
  metrics: ['monitor'],
};

/** Procedures that cannot be told whose order, cart, address or review is meant. */
export const IMPERSONAL = {
  anyone: [
    'addresses.form',
    'catalog.findMovedProduct',
    'catalog.getProduct',
    'customers.me',
    'identity.checkLink',
    'identity.checkSetupLink',
    'identity.createOwner',
    'identity.me',
    'identity.openAccount',
    'identity.requestReset',
    'identity.resetPassword',
    'identity.signUp',
    'inventory.availability',
    'payments.methods',
    'reviews.ofProduct',
    'search.collections',
    'search.facets',
    'search.products',
    'search.slugs',
    'search.suggest',
    'settings.get',
    'settings.policies',
    'settings.policy',
    'shipping.rates',
  ],
  customer: ['cart.mine', 'customers.eraseMe', 'customers.exportMine', 'orders.mine'],
};

const shipped = ({ order }) => ({ orderId: order.id });
const unpaid = ({ unpaidId }) => ({ orderId: unpaidId });
const cart = ({ cartId }) => ({ cartId });
const basket = ({ cartId }) => orderOf(undefined, 2000, { cartId });

/**
 * Procedures that can: who may call, the status that a stranger gets, and an input that names a customer's things.
 * With 200, the stranger is answered as if the thing did not exist. They are tried in this order.
 */
export const PERSONAL = {
  'cart.get': ['anyone', 200, cart],
  'cart.add': ['anyone', 200, ({ cartId, freeSample }) => ({ cartId, variantId: freeSample, quantity: 1 })],
  'cart.setQuantity': ['anyone', 404, ({ cartId, variantId }) => ({ cartId, variantId, quantity: 2 })],
  'cart.merge': ['customer', 200, cart],
  'checkout.quote': ['anyone', 422, basket],
  'checkout.placeOrder': ['anyone', 422, basket],
  'checkout.findCartOrder': ['anyone', 200, cart],
  'checkout.payment': ['anyone', 404, unpaid],
  'checkout.checkPayment': ['anyone', 404, unpaid],
  'checkout.payAgain': [
    'anyone',
    404,
    (hers) => ({ ...unpaid(hers), payment: { provider: 'bank_transfer' } }),
  ],
  'orders.cancel': ['anyone', 404, (hers) => ({ ...unpaid(hers), reason: 'Not wanted.' })],
  'orders.get': ['anyone', 404, shipped],
  'orders.track': ['anyone', 404, shipped],
  'orders.invoice': ['anyone', 404, shipped],
  'returns.ofOrder': ['anyone', 404, shipped],
  'returns.request': [
    'anyone',
    404,
    ({ order: { id, lines } }) => ({
      orderId: id,
      idempotencyKey: randomUUID(),
      lines: [{ lineId: lines[0].id, quantity: 1 }],
      reason: 'Too small.',
    }),
  ],
  'reviews.purchases': ['anyone', 404, shipped],
  'reviews.write': [
    'anyone',
    404,
    ({ order, productId }) => ({ orderId: order.id, productId, rating: 5, name: 'A', text: 'Good.' }),
  ],
  'customers.saveAddress': ['customer', 404, ({ addressId }) => ({ addressId, address: ADDRESS })],
  'customers.removeAddress': ['customer', 200, ({ addressId }) => ({ addressId })],
};

/** For each route.ts under app/: a request, who may make it, and the status that they get. */
export const ROUTE_FILES = {
  'api/auth/[...all]': [
    ['GET /api/auth/get-session', 'anyone', 200],
    ['POST /api/auth/sign-up/email', 'anyone', 404],
  ],
  'api/exports/[name]': [
    ['GET /api/exports/products.csv', 'manager', 200],
    ['GET /api/exports/orders.csv', 'manager', 200],
    [`GET /api/exports/skipped.csv?importId=${randomUUID()}`, 'manager', 404],
  ],
  'api/pictures': [['POST /api/pictures', 'manager', 422]],
  'api/pictures/[name]': [['GET /api/pictures/none.webp', 'anyone', 404]],
  'api/v1': [['GET /api/v1', 'anyone', 307]],
  // Each of its routes is also tried, against the rule of its procedure.
  'api/v1/[...path]': ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'].map((method) => [
    `${method} /api/v1/none`,
    'anyone',
    404,
  ]),
  'api/v1/openapi.json': [['GET /api/v1/openapi.json', 'anyone', 200]],
  // No role stands in for Stripe's signature.
  'api/webhooks/stripe': [['POST /api/webhooks/stripe', 'anyone', 400]],
  'sitemap.xml': [['GET /sitemap.xml', 'anyone', 200]],
  'sitemaps/[name]': [['GET /sitemaps/pages.xml', 'anyone', 200]],
};

/** What the server answers without Next. */
export const SERVER_ROUTES = [
  ['GET /api/trpc/settings.get', 'anyone', 200],
  // A link from another site brings the session's cookie, so it must not be able to change anything.
  ['GET /api/trpc/search.rebuild', 'anyone', 405],
  ['POST /api/trpc/orders.list', 'fulfilment', 200],
  ['GET /api/health', 'anyone', 200],
  ['GET /metrics', 'metrics', 200],
];
