// Whole values of the modules' contracts, for fakes to give.
import { v7 as newId } from 'uuid';

export const ADDRESS = {
  name: 'Test Shopper',
  line1: '1 High Street',
  city: 'Bath',
  postalCode: 'BA1 1AA',
  country: 'GB',
};

export function sampleSettings(changes = {}) {
  return {
    name: 'Shop',
    currency: 'USD',
    locale: 'en-US',
    pricesIncludeTax: false,
    email: '',
    address: '',
    taxId: '',
    logoUrl: null,
    timeZone: 'UTC',
    ...changes,
  };
}

export function sampleArticle(changes = {}) {
  return {
    ...{
      variantId: newId(),
      productId: newId(),
      slug: 'mug',
      title: 'Mug',
      sku: null,
      price: 1000,
      pictureUrl: null,
    },
    ...{ onSale: true, weightGrams: 0, requiresShipping: true, taxClass: 'standard', collectionIds: [] },
    ...changes,
  };
}

export function sampleLine(title, quantity, unitPrice, changes = {}) {
  return {
    ...{ id: newId(), variantId: newId(), title, sku: null, pictureUrl: null, requiresShipping: true },
    ...{ quantity, unitPrice, total: quantity * unitPrice, discount: 0, tax: 0, taxPercent: 0 },
    ...{ shipped: 0, delivered: 0, refunded: 0, withdrawn: 0 },
    ...changes,
  };
}

/** A paid order. */
export function sampleOrder(changes = {}) {
  return {
    ...{ id: newId(), number: 1001, status: 'confirmed', accessToken: 'the-token', isTest: false },
    ...{ customerId: null, email: 'ada@example.com', placedAt: new Date().toISOString() },
    shippingAddress: {
      name: 'Ada Byron',
      line1: '12 Mill Lane',
      city: 'Bath',
      postalCode: 'BA1 1AA',
      country: 'GB',
    },
    ...{ shippingMethod: 'Standard', paymentMethod: 'stripe', payBy: null, promotions: [] },
    ...{ currency: 'GBP', subtotal: 8400, discount: 0, shipping: 500, tax: 0, total: 8900 },
    ...{
      pricesIncludeTax: false,
      shippingTax: 0,
      shippingTaxPercent: 0,
      paid: 8900,
      refunded: 0,
      shippingRefunded: 0,
    },
    lines: [sampleLine('Linen Apron (Navy)', 1, 4800), sampleLine('Stoneware Mug', 2, 1800)],
    history: [],
    ...changes,
  };
}
