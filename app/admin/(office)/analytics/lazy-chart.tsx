'use client';

import dynamic from 'next/dynamic';

/** The chart library is fetched only where a chart is drawn. */
export const LazyChart = dynamic(async () => (await import('./chart')).Chart, {
  ssr: false,
  loading: () => <div className="bg-paper h-full rounded-lg" />,
});
