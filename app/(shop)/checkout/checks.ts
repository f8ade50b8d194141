import { zodResolver } from '@hookform/resolvers/zod';
import { z } from 'zod';
import { Address, Email } from '@modules/kernel';

export const checks = zodResolver(
  z.object({ email: Email, shippingAddress: Address, promotionCode: z.string().optional() }),
);
