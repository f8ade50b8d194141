import type { Handler, QueryContext } from '@modules/kernel/server';
import type { CountFacets, Facets, Tally } from '..';
import { allOf, clause, run } from './clause';
import { chosenOptions, filtersOf } from './filters';
import { kept } from './kept-counts';
import { keyOf } from './listing';
import { ranksFor } from './ranks';

/** The commonest are given, and always those that are chosen. */
const MOST_VALUES = 50;
const MOST_OPTIONS = 8;

const SIZES =
  'xxs xs x-small xsmall s small m medium l large xl x-large xlarge xxl xx-large 2xl xxxl 3xl'.split(' ');
const alphabet = new Intl.Collator('en', { numeric: true });

type Counted = Tally & { chosen: boolean };

interface Counts extends Pick<Facets, 'total' | 'inStock' | 'prices'> {
  tags: Counted[];
  options: (Counted & { name: string })[];
}

type Criteria = Parameters<typeof countFacets>[0];

export const countFacets: Handler<typeof CountFacets> = (criteria, ctx) =>
  kept(JSON.stringify(criteria), ctx, () => count(criteria, ctx));

async function count(criteria: Criteria, { sql }: QueryContext<'search'>): Promise<Facets> {
  const ranks = await ranksFor(criteria.text, sql);
  const { collection, tags, price, stock, options } = filtersOf(criteria);
  const { keys, names, matched } = chosenOptions(criteria);
  const scope = allOf([collection, ranks && clause`p.terms @@ ${ranks.any}::tsquery`]);
  const offers = clause`p join search.offer o on o.product_id = p.id`;
  const otherOptions =
    options &&
    clause`${matched} - (key = any (${keys}::text[]))::int
      = ${names.length}::int - (split_part(key, e'\\t', 1) = any (${names}::text[]))::int`;

  const [counts] = await run<Counts>(
    sql,
    clause`
    with p as materialized (select id, tags, tag_keys from search.product p where ${scope}),
    product as (
      select bool_or(${allOf([price, stock])}) as fits, bool_or(${allOf([price])} and o.in_stock) as stocked,
        min(o.price) filter (where ${allOf([stock])}), max(o.price) filter (where ${allOf([stock])})
      from ${offers} where ${allOf([tags, options])} group by p.id),
    tag as (
      select min(label) as value, count(*), key = any (${criteria.tags.map(keyOf)}::text[]) as chosen
      from p, unnest(p.tag_keys, p.tags) as t (key, label)
      where p.id in (select product_id from search.offer o where ${allOf([price, stock, options])})
      group by key order by chosen desc, count(*) desc, key limit ${MOST_VALUES + criteria.tags.length}),
    held as (
      select key, min(label) as label from ${offers}, unnest(o.option_keys, o.options) as t (key, label)
      where ${allOf([tags, price, stock, otherOptions])} group by key, p.id),
    choice as (
      select split_part(min(label), e'\\t', 1) as name, split_part(min(label), e'\\t', 2) as value, count(*),
        key = any (${keys}::text[]) as chosen
      from held group by key)
    select count(*) filter (where fits) as total, count(*) filter (where stocked) as in_stock,
      case when min(min) is not null then json_build_object('min', min(min), 'max', max(max)) end as prices,
      (select coalesce(json_agg(tag), '[]') from tag) as tags,
      (select coalesce(json_agg(choice order by count desc, name, value), '[]') from choice) as options
    from product`,
  );
  if (!counts) throw new Error('The statement gave no row.');
  return { ...counts, tags: counts.tags.map(tally), options: byName(counts.options) };
}

function byName(choices: Counts['options']): Facets['options'] {
  const groups = new Map<string, { name: string; values: Counted[] }>();
  for (const choice of choices) {
    // Shopify's name for an option that the merchant has not named. Its values have nothing in common.
    if (choice.name === 'Title' && !choice.chosen) continue;
    const group = groups.get(keyOf(choice.name)) ?? { name: choice.name, values: [] };
    groups.set(keyOf(choice.name), group);
    if (choice.chosen || group.values.length < MOST_VALUES) group.values.push(choice);
  }
  return [...groups.values()]
    .filter(({ values }, index) => index < MOST_OPTIONS || values.some(({ chosen }) => chosen))
    .map(({ name, values }) => ({ name, values: values.map(tally).sort(bySizeOrAlphabet) }));
}

function bySizeOrAlphabet(a: Tally, b: Tally): number {
  const size = ({ value }: Tally) => SIZES.indexOf(keyOf(value)) + 1 || SIZES.length + 1;
  return size(a) - size(b) || alphabet.compare(a.value, b.value);
}

function tally({ value, count }: Tally): Tally {
  return { value, count };
}
