import type { ReactNode } from 'react';
import { Bar, BarChart, CartesianGrid, ResponsiveContainer, Tooltip, XAxis, YAxis } from 'recharts';
import { useShop } from '@app/_client/shop';
import type { Report } from '@modules/analytics';
import { decimalsOf, formatMoney } from '@modules/kernel';

const NAMES = { revenue: 'Revenue', orders: 'Paid orders', averageOrder: 'Average order' };
const AXIS = { axisLine: false, tickLine: false, tick: { fontSize: 12, fill: 'var(--color-muted)' } };

/** One figure by day. Screen readers are given the table instead. */
export function Chart({ days, of }: Pick<Report, 'days'> & { of: keyof typeof NAMES }): ReactNode {
  const { currency, locale } = useShop();
  const isMoney = of !== 'orders';
  const short = new Intl.NumberFormat(locale, {
    ...(isMoney && { style: 'currency', currency }),
    notation: 'compact',
    maximumSignificantDigits: 3,
  });
  const unit = isMoney ? 10 ** decimalsOf(currency) : 1;
  const date = new Intl.DateTimeFormat(locale, { day: 'numeric', month: 'short', timeZone: 'UTC' });
  const dayText = (day: unknown) => date.format(new Date(String(day)));
  return (
    <div aria-hidden className="h-full">
      <ResponsiveContainer>
        <BarChart data={days} accessibilityLayer={false} barCategoryGap={days.length > 100 ? 0 : '15%'}>
          <CartesianGrid vertical={false} stroke="var(--color-line)" />
          <XAxis {...AXIS} dataKey="day" minTickGap={32} tickFormatter={dayText} />
          <YAxis
            {...AXIS}
            width="auto"
            tickCount={of === 'revenue' ? 5 : 3}
            allowDecimals={false}
            tickFormatter={(value: number) => short.format(value / unit)}
          />
          <Tooltip
            cursor={{ fill: 'var(--color-sand)' }}
            contentStyle={{ borderRadius: 8, borderColor: 'var(--color-line)', fontSize: 13 }}
            labelFormatter={dayText}
            formatter={(value) => (isMoney ? formatMoney(Number(value), currency, locale) : value)}
          />
          <Bar
            dataKey={of}
            name={NAMES[of]}
            fill="var(--color-pine)"
            maxBarSize={48}
            isAnimationActive={false}
          />
        </BarChart>
      </ResponsiveContainer>
    </div>
  );
}
