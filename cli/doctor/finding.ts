/** A `problem` keeps the shop from starting, mailing or being paid. A `warning` may be meant. */
export interface Finding {
  readonly status: 'ok' | 'warning' | 'problem' | 'skipped';
  /** It holds no secret, and so no reply of a mail server or of Stripe, which may repeat one. */
  readonly message: string;
  readonly mend?: string;
}

export const ok = (message: string): Finding => ({ status: 'ok', message });
export const skipped = (message: string): Finding => ({ status: 'skipped', message });
export const warning = (message: string, mend: string): Finding => ({ status: 'warning', message, mend });
export const problem = (message: string, mend: string): Finding => ({ status: 'problem', message, mend });
