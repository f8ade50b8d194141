import type { Metadata } from 'next';
import { runningShop, shopSettings } from '@app/_server/shop';

/** From the shop's configured address, never from a request's headers. */
export function absolute(address: string): string {
  return address.startsWith('/') ? runningShop().options.config.baseUrl + address : address;
}

/** Next puts a title into the layout's template with `replace`, which reads `$$` and `$&` as patterns. */
export function pageTitle(text: string): string {
  return text.replaceAll('$', () => '$$');
}

interface Card {
  title: string;
  description?: string;
  images?: { url: string; alt: string }[];
}

/** A page's canonical link, and how it looks when it is shared. */
export async function shared(path: string, { images, ...card }: Card): Promise<Metadata> {
  const { name } = await shopSettings();
  const url = absolute(path);
  const pictures = images?.filter((image) => URL.canParse(absolute(image.url)));
  return {
    alternates: { canonical: url },
    openGraph: { ...card, images: pictures, url, siteName: name, type: 'website' },
  };
}
