// The product has no switch for these: they are cut out of a scratch copy of its bundle.
import fs from 'node:fs';
import path from 'node:path';
import { root } from '../cli/launcher/run.mjs';

const BUNDLE = path.join(root, 'dist/cli');

export const SABOTAGES = {
  // Deliveries are acknowledged a moment after their effects commit, as with a broker.
  'once-only-delivery': [
    [
      'delete from kernel.delivery where subscriber = ${id} and event_id in (select event_id from next)',
      'select',
    ],
    [
      'return batch.length;',
      `if (batch.length > 0) {
        await new Promise((resolve) => setTimeout(resolve, 200));
        await this.bus.database.sql\`delete from kernel.delivery
          where subscriber = \${this.subscriber.id} and event_id = any (\${batch.map(({ id }) => id)}::uuid[])\`;
      }
      return batch.length;`,
    ],
  ],
  'stock-condition': [
    [
      'where not stock.tracked or stock.backorders or stock.on_hand - stock.reserved >= excluded.reserved',
      '',
    ],
  ],
  'idempotency-claim': [['unit && message.idempotent ?', 'false ?']],
} satisfies Record<string, [string, string][]>;

export type Safeguard = keyof typeof SABOTAGES;

/** Throws unless each patch fits in exactly one place, so that a run is never taken for sabotaged when it is not. */
export function takeOut(safeguard: Safeguard, code: string): string {
  return SABOTAGES[safeguard].reduce((patched, [from, to]) => {
    const parts = patched.split(from);
    if (parts.length === 2) return parts.join(to);
    throw new Error(
      `Cannot take out ${safeguard}: the bundle has "${from}" ${parts.length - 1} times. Mend chaos/sabotage.ts.`,
    );
  }, code);
}

/** A copy of the shop's program, which a rebuild during the run cannot change. */
export function copyProgram(without: Safeguard | undefined): { file: string; close(): void } {
  const code = fs.readFileSync(path.join(BUNDLE, 'main.js'), 'utf8');
  const patched = without ? takeOut(without, code) : code;
  // Beside the original, as it finds the checkout from where it lies.
  const folder = fs.mkdtempSync(`${BUNDLE}-chaos-`);
  fs.cpSync(BUNDLE, folder, { recursive: true });
  const file = path.join(folder, 'main.js');
  fs.writeFileSync(file, patched);
  return { file, close: () => fs.rmSync(folder, { recursive: true }) };
}
