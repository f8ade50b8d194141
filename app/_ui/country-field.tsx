import { useDeferredValue, useMemo, type ReactNode } from 'react';
import { useHydrated } from '@app/_client/hydrated';
import { useShop } from '@app/_client/shop';
import { COUNTRIES } from '@modules/kernel';
import { SelectField } from './field';

interface Props {
  name: string;
  defaultValue: string;
  error: string | undefined;
  onChoose: (country: string) => void;
}

export function CountryField({ onChoose, ...field }: Props): ReactNode {
  const { locale } = useShop();
  // A browser's names, and so their order, can differ from the server's. The list waits for the browser.
  const only = useDeferredValue(useHydrated()) ? undefined : field.defaultValue;
  const countries = useMemo(() => {
    const names = new Intl.DisplayNames(locale, { type: 'region' });
    const collator = new Intl.Collator(locale);
    return (only ? [only] : COUNTRIES)
      .map((code) => ({ code, name: names.of(code) ?? code }))
      .sort((a, b) => collator.compare(a.name, b.name));
  }, [locale, only]);

  return (
    <SelectField
      label="Country"
      autoComplete="shipping country"
      required
      className="col-span-2"
      onChange={({ target }) => onChoose(target.value)}
      {...field}
    >
      {countries.map(({ code, name }) => (
        <option key={code} value={code} suppressHydrationWarning>
          {name}
        </option>
      ))}
    </SelectField>
  );
}
