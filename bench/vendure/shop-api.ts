// Vendure's Shop API, driven in the fewest round trips, and asked for no more than Tillhouse answers.
import { expectThat, type Contender } from '../contender';
import { ADDRESS, PAGE_SIZE } from '../goods';
import { request } from '../http';

export interface VendureOrder {
  readonly code: string;
  readonly session: string;
}

export interface ShopApi extends Pick<Contender<VendureOrder>, 'list' | 'product' | 'order'> {
  readonly buy: (variantIds: number[], email: string) => Promise<VendureOrder>;
}

const FILL = `mutation ($items: [AddItemInput!]!) {
  addItemsToOrder(inputs: $items) { order { totalQuantity totalWithTax } }
}`;

// Mutations run in order. These cannot join the first, whose request does not yet see the order that it makes.
const PAY = `mutation ($customer: CreateCustomerInput!, $address: CreateAddressInput!, $method: ID!) {
  setCustomerForOrder(input: $customer) { __typename }
  setOrderShippingAddress(input: $address) { __typename }
  setOrderShippingMethod(shippingMethodId: [$method]) { __typename }
  transitionOrderToState(state: "ArrangingPayment") { __typename }
  paid: addPaymentToOrder(input: { method: "test", metadata: {} }) {
    ... on Order { code state total totalWithTax totalQuantity }
    ... on ErrorResult { message }
  }
}`;

// The search index is its quickest way to a list with prices.
const LIST = `query ($term: String) {
  search(input: { term: $term, take: ${PAGE_SIZE}, groupByProduct: true }) {
    items { productId slug productName inStock price { ... on PriceRange { min max } } }
  }
}`;

const PRODUCT = `query ($slug: String) {
  product(slug: $slug) { id slug name description variants { id sku price } }
}`;

const ORDER = `query ($code: String!) {
  orderByCode(code: $code) {
    code state subTotal shipping totalWithTax
    shippingAddress { fullName streetLine1 city postalCode countryCode }
    lines { quantity unitPrice linePriceWithTax productVariant { sku name } }
  }
}`;

interface Paid {
  code: string;
  state: string;
  total: number;
  totalWithTax: number;
  totalQuantity: number;
}

export function shopApi(baseUrl: string, shippingMethodId: number): ShopApi {
  async function ask<T>(
    query: string,
    variables: object,
    session?: string,
  ): Promise<T & { session: string }> {
    const signedIn = session ? { authorization: `Bearer ${session}` } : undefined;
    const { text, headers } = await request(`${baseUrl}/shop-api`, signedIn, { query, variables });
    const { data, errors } = JSON.parse(text) as { data: T; errors?: unknown };
    if (errors) throw new Error(`Vendure answered ${JSON.stringify(errors)}`);
    return { ...data, session: String(headers['vendure-auth-token']) };
  }

  const { name: fullName, line1: streetLine1, city, postalCode, country: countryCode } = ADDRESS;
  const address = { fullName, streetLine1, city, postalCode, countryCode };
  return {
    async buy(variantIds, emailAddress) {
      const items = variantIds.map((productVariantId) => ({ productVariantId, quantity: 1 }));
      const { session } = await ask<object>(FILL, { items });
      const customer = { emailAddress, firstName: 'Bench', lastName: 'Shopper' };
      const { paid } = await ask<{ paid: Paid }>(
        PAY,
        { customer, address, method: shippingMethodId },
        session,
      );
      const isPlaced = paid.state === 'PaymentAuthorized' && paid.totalQuantity === 3;
      expectThat(isPlaced && paid.totalWithTax > paid.total, `a taxed order, not ${JSON.stringify(paid)}`);
      return { code: paid.code, session };
    },
    async list(term) {
      const { search } = await ask<{ search: { items: unknown[] } }>(LIST, { term });
      expectThat(search.items.length > 0, 'products in the list');
    },
    async product(slug) {
      const { product } = await ask<{ product: { variants: unknown[] } | null }>(PRODUCT, { slug });
      expectThat(product?.variants.length === 1, `a variant of ${slug}`);
    },
    async order({ code, session }) {
      const { orderByCode } = await ask<{ orderByCode: { lines: unknown[] } | null }>(
        ORDER,
        { code },
        session,
      );
      expectThat(orderByCode?.lines.length === 3, 'three lines in the order');
    },
  };
}
