import { ConfirmPassword, PASSWORDS } from '@modules/identity';
import { anyone, customer, manager, router } from '@modules/kernel/server';
import { EraseCustomer, ExportCustomer, GetCustomer, ListCustomers, RemoveAddress, SaveAddress } from '.';

export const customersRouter = router({
  me: anyone.query(({ ctx }) =>
    ctx.actor.kind === 'customer' ? ctx.ask(GetCustomer, { customerId: ctx.actor.id }) : null,
  ),
  saveAddress: customer
    .input(SaveAddress.input.omit({ customerId: true }))
    .mutation(({ input, ctx }) => ctx.send(SaveAddress, { ...input, customerId: ctx.actor.id })),
  removeAddress: customer
    .input(RemoveAddress.input.omit({ customerId: true }))
    .mutation(({ input, ctx }) => ctx.send(RemoveAddress, { ...input, customerId: ctx.actor.id })),
  exportMine: customer.query(({ ctx }) => ctx.ask(ExportCustomer, { customerId: ctx.actor.id })),
  eraseMe: customer.input(ConfirmPassword.input).mutation(async ({ input, ctx }) => {
    await ctx.throttle([{ limit: PASSWORDS, by: ctx.actor.id }]);
    await ctx.ask(ConfirmPassword, input);
    await ctx.send(EraseCustomer, { customerId: ctx.actor.id });
  }),

  list: manager
    .input(ListCustomers.input.prefault({}))
    .query(({ input, ctx }) => ctx.ask(ListCustomers, input)),
  get: manager.input(GetCustomer.input).query(({ input, ctx }) => ctx.ask(GetCustomer, input)),
  export: manager.input(ExportCustomer.input).query(({ input, ctx }) => ctx.ask(ExportCustomer, input)),
  erase: manager.input(EraseCustomer.input).mutation(({ input, ctx }) => ctx.send(EraseCustomer, input)),
});
