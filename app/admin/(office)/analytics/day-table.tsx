'use client';

import { useState, type ReactNode } from 'react';
import { useShop } from '@app/_client/shop';
import { Amount } from '@app/_ui/amount';
import type { Report } from '@modules/analytics';

const AMOUNTS = { sales: 'Sales', refunds: 'Refunds', revenue: 'Revenue', averageOrder: 'Average order' };
const FIELDS = Object.keys(AMOUNTS) as (keyof typeof AMOUNTS)[];

/** The charts' figures, for whoever cannot see them or wants them exact. A year's rows are drawn only if asked for. */
export function DayTable({ days }: Pick<Report, 'days'>): ReactNode {
  const { locale } = useShop();
  const [open, setOpen] = useState(false);
  return (
    <details className="text-sm" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary className="py-1 font-medium">Each day as a table</summary>
      {open && (
        <div role="region" aria-label="Each day" tabIndex={0} className="mt-2 max-h-96 overflow-auto">
          <table className="w-full text-right whitespace-nowrap tabular-nums">
            <thead className="text-muted sticky top-0 bg-white text-xs">
              <tr className="*:p-2 *:font-medium *:first:text-left">
                {['Day', 'Orders', ...Object.values(AMOUNTS)].map((heading) => (
                  <th key={heading} scope="col">
                    {heading}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {days.toReversed().map((row) => (
                <tr key={row.day} className="border-line border-t *:p-2">
                  <th scope="row" className="text-left font-normal">
                    {new Date(row.day).toLocaleDateString(locale, { dateStyle: 'medium', timeZone: 'UTC' })}
                  </th>
                  <td>{row.orders}</td>
                  {FIELDS.map((field) => (
                    <td key={field}>{row[field] === null ? '–' : <Amount value={row[field]} />}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
    </details>
  );
}
