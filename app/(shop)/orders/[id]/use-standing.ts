import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useTRPCClient } from '@app/_client/api';
import { wasConfirmed, type Order } from '@modules/orders';
import { standingOf, type Standing } from './standing';

export interface LiveStanding extends Standing {
  /** The provider is being asked whether the shopper has paid. */
  checking: boolean;
  refetch: () => Promise<unknown>;
}

const CHECK_MS = 10_000;

/** Asked for again with each new entry in the order's history. */
export function useStanding(initial: Standing, order: Order, accessToken: string | undefined): LiveStanding {
  const api = useTRPCClient();
  const access = { orderId: order.id, accessToken };
  const [arrival] = useState({
    entries: order.history.length,
    hosted: initial.payment?.provider === 'stripe',
  });

  const { data = initial, refetch } = useQuery({
    queryKey: ['standing', order.id, order.history.length],
    queryFn: () =>
      standingOf(order, {
        payment: () => api.checkout.payment.query(access),
        returns: () => api.returns.ofOrder.query(access),
        invoice: () => api.orders.invoice.query(access),
      }),
    initialData: order.history.length === arrival.entries ? initial : undefined,
    placeholderData: keepPreviousData,
    gcTime: 0,
    refetchInterval: ({ state }) => {
      // Neither an invoice nor a payment that starts to clear leaves an entry in the history.
      if (wasConfirmed(order) && !state.data?.hasInvoice) return 2000;
      return state.status === 'error' || state.data?.payment?.provider === 'stripe' ? 10_000 : false;
    },
  });

  // The shopper can be back from the provider before its notice is.
  const check = useQuery({
    queryKey: ['payment-check', order.id],
    queryFn: async () => {
      await api.checkout.checkPayment.mutate(access, { signal: AbortSignal.timeout(CHECK_MS) });
      return (await refetch()).status;
    },
    enabled: arrival.hosted && order.status === 'placed',
    gcTime: 0,
    retry: false,
    refetchOnWindowFocus: false,
  });

  return { ...data, checking: arrival.hosted && check.isPending, refetch };
}
