// The REST API: each route is another address for a procedure, which decides who may call and what it takes.
import type { inferRouterOutputs } from '@trpc/server';
import type { OpenApiMethod } from 'trpc-to-openapi';
import type { z } from 'zod';
import type { AppRouter } from '@modules';
import { Product, Variant } from '@modules/catalog';
import { OpenPaymentPage, PlacedOrder, Quote } from '@modules/checkout';
import { GetAvailability, GetLedger, ListStock, Stock, StockedArticle } from '@modules/inventory';
import { Nothing, pageOf } from '@modules/kernel';
import { ListOrders, Order } from '@modules/orders';
import { Refund } from '@modules/returns';
import { ListShelves, SearchProducts } from '@modules/search';
import { GetRates, ListShipments, ListZones, Ship } from '@modules/shipping';

type Outputs = inferRouterOutputs<AppRouter>;

/** A procedure, with a schema that the compiler holds to what it returns. */
type Target = {
  [Module in keyof Outputs]: {
    [Name in keyof Outputs[Module] & string]: {
      readonly procedure: `${Module}.${Name}`;
      readonly reply: [Outputs[Module][Name]] extends [never]
        ? typeof Nothing
        : z.ZodType<Outputs[Module][Name]>;
    };
  }[keyof Outputs[Module] & string];
}[keyof Outputs];

export type Route = Target & {
  readonly at: `${OpenApiMethod} /${string}`;
  readonly summary: string;
  /** The field of the procedure's input that `{id}` stands for. */
  readonly id?: string;
  /** Fields that a query string cannot hold. */
  readonly without?: readonly string[];
};

/** Shapes that several routes share, which the document names. */
export const SHAPES = { Order, Product, Stock };

export const ROUTES: Record<string, readonly Route[]> = {
  Catalog: [
    {
      at: 'GET /products',
      summary: 'Search the products on sale',
      procedure: 'search.products',
      without: ['options'],
      reply: SearchProducts.output,
    },
    {
      at: 'GET /products/{slug}',
      summary: 'Get a product on sale',
      procedure: 'catalog.getProduct',
      reply: Product,
    },
    {
      at: 'GET /collections',
      summary: 'List the collections',
      procedure: 'search.collections',
      reply: ListShelves.output,
    },
    {
      at: 'GET /catalog/products',
      summary: 'List every product, drafts and archived too',
      procedure: 'catalog.listProducts',
      reply: pageOf(Product),
    },
    {
      at: 'POST /catalog/products',
      summary: 'Create a product',
      procedure: 'catalog.createProduct',
      reply: Product,
    },
    {
      at: 'GET /catalog/products/{id}',
      summary: 'Get any product',
      procedure: 'catalog.getProductById',
      id: 'productId',
      reply: Product,
    },
    {
      at: 'PUT /catalog/products/{id}',
      summary: 'Replace a product, unless it has changed since it was read',
      procedure: 'catalog.saveProduct',
      id: 'productId',
      reply: Product,
    },
    {
      at: 'PUT /catalog/products/{id}/status',
      summary: 'Put a product on sale, or take it off',
      procedure: 'catalog.setProductStatus',
      id: 'productId',
      reply: Nothing,
    },
    {
      at: 'PATCH /catalog/variants/{id}',
      summary: "Change a variant's price or SKU",
      procedure: 'catalog.updateVariant',
      id: 'variantId',
      reply: Variant,
    },
  ],
  Orders: [
    { at: 'POST /quotes', summary: 'Price a basket', procedure: 'checkout.quote', reply: Quote },
    {
      at: 'POST /orders',
      summary: 'Place an order at the total that was quoted',
      procedure: 'checkout.placeOrder',
      reply: PlacedOrder.extend(OpenPaymentPage.output.shape),
    },
    {
      at: 'GET /orders',
      summary: 'List the orders, newest first',
      procedure: 'orders.list',
      reply: ListOrders.output,
    },
    {
      at: 'GET /orders/{id}',
      summary: 'Get an order, with its token or a key',
      procedure: 'orders.get',
      id: 'orderId',
      reply: Order,
    },
    {
      at: 'POST /orders/{id}/cancellation',
      summary: "Cancel an order, with its token or a manager's key",
      procedure: 'orders.cancel',
      id: 'orderId',
      reply: Order,
    },
  ],
  Stock: [
    {
      at: 'GET /availability',
      summary: 'Ask whether variants can be bought',
      procedure: 'inventory.availability',
      reply: GetAvailability.output,
    },
    {
      at: 'GET /stock',
      summary: 'List the stock of every variant',
      procedure: 'inventory.listStock',
      reply: ListStock.output,
    },
    {
      at: 'GET /stock/{id}',
      summary: "Get a variant's stock",
      procedure: 'inventory.getStock',
      id: 'variantId',
      reply: StockedArticle,
    },
    {
      at: 'PUT /stock/{id}',
      summary: "Set a variant's units on hand",
      procedure: 'inventory.setStock',
      id: 'variantId',
      reply: Stock,
    },
    {
      at: 'POST /stock/{id}/adjustments',
      summary: 'Add units to a variant, or take some away',
      procedure: 'inventory.adjustStock',
      id: 'variantId',
      reply: Stock,
    },
    {
      at: 'GET /stock/{id}/movements',
      summary: "List a variant's movements, 100 at a time",
      procedure: 'inventory.getLedger',
      id: 'variantId',
      reply: GetLedger.output,
    },
  ],
  Shipping: [
    {
      at: 'GET /shipping/rates',
      summary: 'List the ways to ship to a country',
      procedure: 'shipping.rates',
      reply: GetRates.output,
    },
    {
      at: 'GET /shipping/zones',
      summary: 'List the zones and their methods',
      procedure: 'shipping.listZones',
      reply: ListZones.output,
    },
    {
      at: 'POST /orders/{id}/shipments',
      summary: 'Ship some lines of an order, or all that is left',
      procedure: 'shipping.ship',
      id: 'orderId',
      reply: Ship.output,
    },
    {
      at: 'GET /orders/{id}/shipments',
      summary: "List an order's shipments",
      procedure: 'shipping.listShipments',
      id: 'orderId',
      reply: ListShipments.output,
    },
    {
      at: 'POST /shipments/{id}/delivery',
      summary: 'Mark a shipment as delivered',
      procedure: 'shipping.markDelivered',
      id: 'shipmentId',
      reply: Nothing,
    },
  ],
  Refunds: [
    {
      at: 'POST /orders/{id}/refund-quotes',
      summary: 'Work out what a refund would pay',
      procedure: 'returns.quoteRefund',
      id: 'orderId',
      reply: Refund.output,
    },
    {
      at: 'POST /orders/{id}/refunds',
      summary: 'Refund lines, shipping or a sum',
      procedure: 'returns.refund',
      id: 'orderId',
      reply: Refund.output,
    },
  ],
};
