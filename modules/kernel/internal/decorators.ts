import type { Call, Event, Port } from '../contract/message';
import { handle, on, supply, within } from './module';
import type { Handler, Participant, Subscriber, Supplier, Wiring } from './module';

type Marks<Method> = (method: Method, context: ClassMethodDecoratorContext<object>) => void;

export interface Decorators<Module extends string> {
  readonly Handle: <C extends Call<Call['kind'], `${Module}.${string}`>>(call: C) => Marks<Handler<C>>;
  readonly On: <E extends Event>(event: E) => Marks<Subscriber<Module, E>>;
  readonly Within: <E extends Event>(event: E) => Marks<Participant<Module, E>>;
  readonly Supply: <P extends Port>(port: P) => Marks<Supplier<Module, P>>;
  /** The marked methods of these objects, as the lines that `handle`, `on`, `within` and `supply` would give. */
  readonly wiringOf: (...objects: object[]) => Wiring<Module>[];
}

/** Decorators that check a method's input, context and reply against its message, for one module. */
export function decoratorsFor<Module extends string>(): Decorators<Module> {
  const marked = new WeakMap<object, Wiring<Module>[]>();
  const marking =
    (wire: (message: never, run: never) => Wiring) =>
    (message: unknown): Marks<CallableFunction> =>
    (method, context) => {
      context.addInitializer(function () {
        const line = wire(message as never, (method as () => unknown).bind(this) as never);
        marked.set(this, [...(marked.get(this) ?? []), line as Wiring<Module>]);
      });
    };
  return {
    Handle: marking(handle),
    On: marking(on),
    Within: marking(within),
    Supply: marking(supply),
    wiringOf: (...objects) =>
      objects.flatMap((object) => {
        const lines = marked.get(object);
        // The boot would miss a handler, but not a subscriber or a supplier.
        if (!lines) throw new Error('wiringOf takes instances whose methods bear these same decorators.');
        return lines;
      }),
  };
}
