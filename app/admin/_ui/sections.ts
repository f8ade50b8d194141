import {
  Activity,
  ArrowDownUp,
  Boxes,
  CreditCard,
  History,
  House,
  Layers,
  Mail,
  Package,
  Percent,
  ReceiptText,
  ShieldAlert,
  Star,
  Store,
  Tag,
  Truck,
  Undo2,
  UserCog,
  Users,
  Webhook,
  Waypoints,
  type LucideIcon,
} from 'lucide-react';
import type { Role } from '@modules/kernel';

export interface Section {
  href: string;
  label: string;
  icon: LucideIcon;
  /** The least role that sees the entry and opens the pages under it. */
  role: Role;
  /** The optional module whose pages these are. They go when it is switched off. */
  module?: string;
}

/** The back office's menu, in order. The day's work comes first, under no heading. */
export const MENU: { heading?: string; sections: Section[] }[] = [
  {
    sections: [
      { href: '/admin/home', label: 'Home', icon: House, role: 'manager' },
      { href: '/admin/orders', label: 'Orders', icon: ReceiptText, role: 'fulfilment' },
      { href: '/admin/returns', label: 'Returns', icon: Undo2, role: 'fulfilment' },
      { href: '/admin/reviews', label: 'Reviews', icon: Star, role: 'manager', module: 'reviews' },
      { href: '/admin/customers', label: 'Customers', icon: Users, role: 'manager' },
    ],
  },
  {
    heading: 'Catalog',
    sections: [
      { href: '/admin/products', label: 'Products', icon: Package, role: 'manager' },
      { href: '/admin/collections', label: 'Collections', icon: Layers, role: 'manager' },
      { href: '/admin/stock', label: 'Stock', icon: Boxes, role: 'fulfilment' },
      { href: '/admin/promotions', label: 'Promotions', icon: Tag, role: 'manager' },
      { href: '/admin/import', label: 'Import and export', icon: ArrowDownUp, role: 'manager' },
    ],
  },
  {
    heading: 'Set-up',
    sections: [
      { href: '/admin/settings', label: 'Shop', icon: Store, role: 'owner' },
      { href: '/admin/payments', label: 'Payments', icon: CreditCard, role: 'owner' },
      { href: '/admin/shipping', label: 'Shipping', icon: Truck, role: 'manager' },
      { href: '/admin/tax', label: 'Tax', icon: Percent, role: 'manager' },
      { href: '/admin/fraud', label: 'Fraud rules', icon: ShieldAlert, role: 'manager', module: 'fraud' },
      { href: '/admin/staff', label: 'Staff and keys', icon: UserCog, role: 'owner' },
      { href: '/admin/webhooks', label: 'Webhooks', icon: Webhook, role: 'owner', module: 'webhooks' },
    ],
  },
  {
    heading: 'Records',
    sections: [
      { href: '/admin/mail', label: 'Mail', icon: Mail, role: 'manager' },
      { href: '/admin/activity', label: 'Activity', icon: History, role: 'owner' },
      { href: '/admin/traffic', label: 'Messages', icon: Waypoints, role: 'manager', module: 'traffic' },
      { href: '/admin/system', label: 'System', icon: Activity, role: 'manager' },
    ],
  },
];

const SECTIONS = MENU.flatMap(({ sections }) => sections);

/** The nearest entry at or above a path. */
export function sectionOf(path: string): Section | undefined {
  return SECTIONS.filter(({ href }) => `${path}/`.startsWith(`${href}/`)).sort(
    (a, b) => b.href.length - a.href.length,
  )[0];
}
