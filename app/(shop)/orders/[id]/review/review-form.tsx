'use client';

import { useMutation } from '@tanstack/react-query';
import { Star } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useEffect, useRef, useState, type ReactNode, type SubmitEvent } from 'react';
import { explain, useTRPC } from '@app/_client/api';
import { useHydrated } from '@app/_client/hydrated';
import { Button } from '@app/_ui/button';
import { TextArea, TextField } from '@app/_ui/field';
import { Notice } from '@app/_ui/notice';
import { InvalidInput } from '@modules/kernel';
import { STARS } from '@modules/reviews';

interface Props {
  orderId: string;
  accessToken: string | undefined;
  productId: string;
}

/** The stars come first. The rest opens once they are chosen, so an order of many products stays a short page. */
export function ReviewForm(purchase: Props): ReactNode {
  const router = useRouter();
  const form = useRef<HTMLFormElement>(null);
  const hydrated = useHydrated();
  const [rating, setRating] = useState<(typeof STARS)[number]>();
  const write = useMutation(
    useTRPC().reviews.write.mutationOptions({ networkMode: 'always', onSuccess: () => router.refresh() }),
  );
  const fields = InvalidInput.in(write.error)?.details.fields ?? {};

  useEffect(() => {
    form.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  }, [write.error]);

  function submit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    const { name, text } = Object.fromEntries(new FormData(event.currentTarget)) as Record<string, string>;
    if (rating) write.mutate({ ...purchase, rating, name, text });
  }

  return (
    <form ref={form} noValidate onSubmit={submit} className="mt-4 space-y-4">
      <fieldset disabled={!hydrated}>
        <legend className="text-sm font-medium">Your rating</legend>
        <div className="-ml-1.5 flex">
          {STARS.map((stars) => (
            <div key={stars} className="relative p-1.5">
              <input
                type="radio"
                name="rating"
                aria-label={stars === 1 ? '1 star' : `${stars} stars`}
                checked={stars === rating}
                onChange={() => setRating(stars)}
                className="absolute inset-0 size-full cursor-pointer appearance-none rounded-lg"
              />
              <Star
                aria-hidden
                strokeWidth={1.25}
                className={`size-8 ${rating && stars <= rating ? 'fill-pine text-pine' : 'text-edge'}`}
              />
            </div>
          ))}
        </div>
      </fieldset>
      {rating && (
        <>
          <TextArea label="Your review (optional)" name="text" rows={4} error={fields.text} />
          <TextField
            label="Name to show (optional)"
            name="name"
            autoComplete="given-name"
            hint="Anyone can read it. Your e-mail address is never shown."
            error={fields.name}
          />
          {write.error && !fields.name && !fields.text && <Notice tone="bad">{explain(write.error)}</Notice>}
          <Button type="submit" busy={write.isPending || write.isSuccess}>
            Send review
          </Button>
        </>
      )}
    </form>
  );
}
