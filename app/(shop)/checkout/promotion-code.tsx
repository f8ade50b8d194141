import { Tag } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import { useHydrated } from '@app/_client/hydrated';
import { Button } from '@app/_ui/button';
import { TextField } from '@app/_ui/field';
import { tidyCode } from '@modules/pricing';
import type { Details } from './details';
import type { LiveQuote } from './use-quote';

export function PromotionCode({ live }: { live: LiveQuote }): ReactNode {
  const hydrated = useHydrated();
  const { setValue } = useFormContext<Details>();
  const given = useWatch<Details, 'promotionCode'>({ name: 'promotionCode' });
  const [typed, setTyped] = useState<string>();
  const text = typed ?? given ?? '';
  const applied = given !== undefined && live.code === given;
  const refusal = !live.outdated && tidyCode(text) === given ? live.codeRefusal : undefined;

  // The field and the applied code take each other's place, and the focus goes with them.
  const box = useRef<HTMLDivElement>(null);
  const pressed = useRef(false);
  useEffect(() => {
    if (pressed.current && document.activeElement === document.body)
      box.current?.querySelector<HTMLElement>('input, button')?.focus();
    pressed.current = false;
  }, [applied]);

  function apply(wanted: string) {
    pressed.current = true;
    const code = tidyCode(wanted);
    setTyped(undefined);
    if (code && code === given) void live.refetch();
    else setValue('promotionCode', code === '' ? undefined : code);
  }

  if (applied) {
    const saves = live.quote?.promotions.some(({ code }) => code === given);
    return (
      <div ref={box} className="flex items-center gap-3 text-sm">
        <Tag aria-hidden className="text-pine size-4 shrink-0" />
        <p className="min-w-0 flex-1">
          <strong className="font-semibold">{given}</strong>{' '}
          {saves ? 'is applied' : 'saves nothing on this order'}
        </p>
        <Button tone="secondary" size="small" aria-label={`Remove code ${given}`} onClick={() => apply('')}>
          Remove
        </Button>
      </div>
    );
  }
  return (
    <div ref={box} aria-live="polite" className="flex items-start gap-2">
      <TextField
        label="Promotion code"
        className="min-w-0 flex-1"
        autoComplete="off"
        autoCapitalize="characters"
        spellCheck={false}
        maxLength={100}
        disabled={!hydrated}
        value={text}
        error={refusal}
        onChange={({ target }) => setTyped(target.value)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter') return;
          // Enter would otherwise press Pay.
          event.preventDefault();
          apply(text);
        }}
      />
      <Button tone="secondary" className="mt-6.5" disabled={!hydrated} onClick={() => apply(text)}>
        Apply
      </Button>
    </div>
  );
}
