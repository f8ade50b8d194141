// Grows a shop by copying the rows that it wrote itself. Columns are read from the database, so a new one comes along.
import type { Database } from './database';

/** For a table: the columns that differ in copy `n`, as SQL. */
type Changes = Record<string, Record<string, string>>;

/** Ids begin with their time, so each copy's are a little older than those of the one before. */
const TWIN = `
  create or replace function watcher.twin(id uuid, n int) returns uuid language sql immutable
  return encode(int4send(('x' || left(id::text, 8))::bit(32)::int - n) || substr(uuid_send(id), 5), 'hex')::uuid`;

const twins = (...columns: string[]) =>
  Object.fromEntries(columns.map((column) => [column, `watcher.twin(${column}, n)`]));
const suffixed = (column: string, sign: string) => ({ [column]: `${column} || '${sign}' || n` });

/** Multiplies the products, and the orders, which must all be delivered. Their copies are spread over the past year. */
export async function multiply(
  database: Database,
  times: { products: number; orders: number },
): Promise<void> {
  const orders = await database.number('select count(*) from orders.order');
  const sold = { variant_id: `watcher.twin(variant_id, n % ${times.products})` };
  const numbered = { number: `number - n * ${orders}` };
  const catalog: Changes = {
    'catalog.product': { ...twins('id'), ...suffixed('slug', '-'), ...suffixed('title', ' ') },
    'catalog.variant': { ...twins('id', 'product_id'), ...suffixed('sku', '-') },
    'catalog.membership': twins('product_id'),
    'catalog.alias': { ...twins('product_id'), ...suffixed('name', '-') },
    'search.product': {
      ...twins('id'),
      ...suffixed('slug', '-'),
      ...suffixed('title', ' '),
      ...suffixed('title_key', ' '),
    },
    'search.offer': twins('product_id'),
    'inventory.stock': twins('variant_id'),
    'inventory.movement where order_id is null': twins('variant_id'),
  };
  const sales: Changes = {
    'orders.order': { ...twins('id'), ...numbered, email: `replace(email, '@', '.' || n || '@')` },
    'orders.line': { ...twins('id', 'order_id'), ...sold },
    'orders.entry': twins('order_id'),
    'orders.invoice': { ...twins('order_id'), ...numbered },
    'checkout.process': twins('order_id', 'attempt_id'),
    'payments.attempt': twins('id', 'order_id'),
    'payments.test_charge': twins('key'),
    'shipping.shipment': {
      ...twins('id', 'order_id'),
      lines: `(select jsonb_agg(line || jsonb_build_object('lineId', watcher.twin((line ->> 'lineId')::uuid, n)))
               from jsonb_array_elements(lines) as line)`,
    },
    'inventory.movement where order_id is not null': {
      ...twins('order_id'),
      ...sold,
      id: `nextval('inventory.movement_id_seq')`,
    },
    'analytics.fact': twins('event_id', 'order_id'),
    'analytics.line': { ...twins('id'), ...sold },
    // Without the bodies, which would be gigabytes that no list reads.
    'notifications.mail': { ...twins('id', 'order_id'), html: `''`, text: `''` },
    'kernel.receipt': suffixed('key', '-'),
  };

  // As a replica, it does not check foreign keys row by row.
  await database.rows(`${TWIN}; set session_replication_role = replica; set work_mem = '256MB'`);
  for (const table of ['orders.order', 'orders.invoice']) {
    await database.rows(`update ${table} set number = number + ${(times.orders - 1) * orders}`);
  }
  await copy(database, catalog, times.products);
  await copy(database, sales, times.orders);
  await database.rows(`
    select setval(pg_get_serial_sequence('orders.order', 'number'), max(number)) from orders.order;
    update inventory.stock set on_hand = total
    from (select variant_id as id, sum(on_hand_change) as total from inventory.movement group by 1) as ledger
    where variant_id = ledger.id and on_hand <> total;
    reset session_replication_role`);
}

async function copy(database: Database, changes: Changes, times: number): Promise<void> {
  for (const [source, changed] of Object.entries(changes)) {
    const [table] = source.split(' ');
    const columns = await database.rows<{ name: string; isTime: boolean }>(
      `select attname as name, atttypid = 'timestamptz'::regtype as "isTime" from pg_attribute
       where attrelid = $1::regclass and attnum > 0 and not attisdropped order by attnum`,
      [table],
    );
    const values = columns.map(
      ({ name, isTime }) =>
        changed[name] ?? `"${name}"${isTime ? ` - n * interval '365 days' / ${times}` : ''}`,
    );
    // The oldest first, as a year of trade would have left them on the disk.
    await database.rows(`
      insert into ${String(table)} select ${values.join()}
      from generate_series(1, ${times - 1}) as n, ${source} order by n desc`);
  }
}
