import type { ReactNode } from 'react';
import { runningShop } from '@app/_server/shop';
import { Menu } from '../_ui/menu';
import { PaymentsBanner } from '../_ui/payments-banner';
import { currentStaff } from '../_ui/staff-page';

/** Only the frame. Each page guards itself, with `staffPage`. */
export default async function OfficeLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const staff = await currentStaff();
  if (!staff) return children;
  return (
    <div className="grid-cols-[15rem_minmax(0,1fr)] lg:grid print:block">
      <a
        href="#page"
        className="bg-pine fixed top-2 left-2 z-50 rounded-lg px-4 py-2 text-sm text-white not-focus:sr-only"
      >
        Skip to the page
      </a>
      <Menu staff={staff} modulesOff={runningShop().options.config.modulesOff} />
      <div>
        <PaymentsBanner staff={staff} />
        <main id="page" className="mx-auto w-full max-w-6xl space-y-5 px-4 py-6 sm:px-6 lg:px-10 lg:py-8">
          {children}
        </main>
      </div>
    </div>
  );
}
