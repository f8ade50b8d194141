import type { Pickable } from '@app/admin/_ui/picker';
import { COUNTRIES, countryName } from '@modules/kernel';

/** Besides each country's main language. */
const SECOND_LOCALES =
  'ca-ES de-BE en-AE en-HK en-IN en-KE en-MY en-PH en-PK es-US fr-BE fr-CA fr-CH it-CH sv-FI'.split(' ');

const byLabel = (a: Pickable, b: Pickable) => a.label.localeCompare(b.label, 'en');

export function currencyChoices(): Pickable[] {
  const names = new Intl.DisplayNames('en', { type: 'currency' });
  return Intl.supportedValuesOf('currency').map((id) => ({ id, label: `${id} · ${names.of(id) ?? id}` }));
}

/** By country, which is what a merchant looks for. The API takes any tag, so the current one is always there. */
export function localeChoices(current: string): Pickable[] {
  const languages = new Intl.DisplayNames('en', { type: 'language' });
  const main = COUNTRIES.map(
    (country) => `${new Intl.Locale(`und-${country}`).maximize().language}-${country}`,
  );
  return [...new Set([current, ...Intl.NumberFormat.supportedLocalesOf([...main, ...SECOND_LOCALES])])]
    .map((id) => {
      const { language, region } = new Intl.Locale(id);
      const name = languages.of(language) ?? language;
      return { id, label: region ? `${countryName(region)} (${name})` : name };
    })
    .sort(byLabel);
}

/** The runtime lists neither UTC nor a zone's other names, which the API takes too. */
export function timeZoneChoices(current: string): Pickable[] {
  const zones = new Set(['UTC', ...[current, ...Intl.supportedValuesOf('timeZone')].sort()]);
  return [...zones].map((id) => ({ id, label: id.replaceAll('_', ' ') }));
}
