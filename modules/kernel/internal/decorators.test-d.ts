// Never run: `npm run check` compiles it, and fails on an expected error that does not come.
// Each wrong method differs from a right one in one thing.
import { z } from 'zod';
import { command, event, port, query } from '../contract/message';
import type { Context, Happened, QueryContext } from './context';
import { decoratorsFor } from './decorators';
import { defineModule } from './module';

const { Handle, On, Within, Supply, wiringOf } = decoratorsFor<'cart'>();

const signature = { input: z.object({ units: z.int() }), output: z.int() };
const Add = command('cart.Add', signature);
const Count = query('cart.Count', signature);
const Foreign = command('orders.Add', signature);
const Sold = event('orders.Sold', signature.input);
const Greeting = port<string>('orders.Greeting');

type Units = z.output<typeof signature.input>;

class Right {
  @Handle(Add)
  add({ units }: Units, _: Context<'cart'>): number {
    return units;
  }

  @Handle(Count)
  count({ units }: Units, _: QueryContext<'cart'>): Promise<number> {
    return Promise.resolve(units);
  }

  @On(Sold)
  afterSales(events: Happened<typeof Sold>[]): unknown {
    return events;
  }

  @Within(Sold)
  duringSale(sale: Units): unknown {
    return sale;
  }

  @Supply(Greeting)
  greeting(): string {
    return 'Hello';
  }
}

class Wrong {
  // @ts-expect-error The input has another type.
  @Handle(Add)
  input({ units }: { units: string }): number {
    return units.length;
  }

  // @ts-expect-error The input has no such field.
  @Handle(Add)
  widerInput({ units }: Units & { price: number }): number {
    return units;
  }

  // @ts-expect-error The reply has another type.
  @Handle(Count)
  reply({ units }: Units): Promise<string> {
    return Promise.resolve(String(units));
  }

  // @ts-expect-error A query cannot send or publish.
  @Handle(Count)
  commandContext({ units }: Units, _: Context<'cart'>): number {
    return units;
  }

  // @ts-expect-error The context has another module's tables.
  @Handle(Add)
  foreignContext({ units }: Units, _: Context<'orders'>): number {
    return units;
  }

  // @ts-expect-error The command is another module's.
  @Handle(Foreign)
  foreignMessage({ units }: Units): number {
    return units;
  }

  // @ts-expect-error A subscriber gets a batch.
  @On(Sold)
  oneEvent(event: Happened<typeof Sold>): unknown {
    return event;
  }

  // @ts-expect-error A participant gets one event's data.
  @Within(Sold)
  batch(sales: Units[]): unknown {
    return sales;
  }

  // @ts-expect-error The port asks for something else.
  @Supply(Greeting)
  supplier(): number {
    return 1;
  }
}

const wiring = wiringOf(new Right(), new Wrong());
defineModule({ name: 'cart', dependsOn: [], contract: {}, wiring });
// @ts-expect-error The wiring is another module's.
defineModule({ name: 'orders', dependsOn: [], contract: {}, wiring });
