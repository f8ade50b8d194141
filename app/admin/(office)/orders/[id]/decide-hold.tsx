'use client';

import type { ReactNode } from 'react';
import { useTRPCClient } from '@app/_client/api';
import { Amount } from '@app/_ui/amount';
import { DialogForm } from '@app/admin/_ui/dialog-form';
import type { Order } from '@modules/orders';

export function DecideHold({ order }: { order: Order }): ReactNode {
  const api = useTRPCClient();
  const isAsked = order.paymentMethod === 'stripe' || order.paymentMethod === 'bank_transfer';
  return (
    <>
      <DialogForm
        label="Reject"
        title={`Reject order ${order.number}?`}
        description="It will be cancelled without a charge, and the goods go back on sale. The customer is not told why it was held."
        submit="Reject the order"
        tone="danger"
        action={() => api.checkout.reject.mutate({ orderId: order.id })}
      />
      <DialogForm
        label="Release"
        look={{ tone: 'primary' }}
        title={`Release order ${order.number}?`}
        description={
          <>
            The customer will be {isAsked ? 'asked by mail to pay' : 'charged'}{' '}
            <Amount value={order.total} currency={order.currency} />.
          </>
        }
        submit={isAsked ? 'Release the order' : 'Release and charge'}
        action={() => api.checkout.release.mutate({ orderId: order.id })}
      />
    </>
  );
}
