import { toPage } from '@modules/kernel';
import type { Handler, QueryContext } from '@modules/kernel/server';
import type { Article, GetArticles, ListArticles, Variant } from '..';
import { valuesOf, wordsOf } from './product';

type Row = Article & { optionNames: string[]; options: Variant['options'] };

export const getArticles: Handler<typeof GetArticles> = async ({ variantIds }, ctx) => {
  const articles = await articlesOf(variantIds, ctx);
  if (articles.length === new Set(variantIds).size) return articles;
  const found = new Set(articles.map(({ variantId }) => variantId));
  const removed = await ctx.sql<{ article: Article }>`
    select article from catalog.removed_variant where id = any (${variantIds.filter((id) => !found.has(id))}::uuid[])`;
  return [...articles, ...removed.map(({ article }) => ({ ...article, onSale: false, removed: true }))];
};

export const listArticles: Handler<typeof ListArticles> = async ({ text, among, cursor, limit }, ctx) => {
  const rows = await ctx.sql<{ id: string }>`
    with placed as not materialized (
      select variant.id, lower(title) as title, product_id, position, status, sku, options
      from catalog.variant join catalog.product on product.id = product_id
    ), last as (select title, product_id, position from placed where id = ${cursor ?? null})
    select id from placed
    where status <> 'archived'
      -- Said twice, as the index knows only the title.
      and title >= coalesce((select title from last), '')
      and ((title, product_id, position) > (select title, product_id, position from last)) is not false
      and (${among ?? null}::uuid[] is null or id in (select unnest(${among ?? null}::uuid[])))
      and (${wordsOf(text).length === 0} or concat_ws(' ', title, sku, (select string_agg(value, ' ') from jsonb_each_text(options)))
        ilike all (${wordsOf(text).map((word) => `%${word}%`)}::text[]))
    order by title, product_id, position limit ${limit + 1}`;
  const ids = rows.map(({ id }) => id);
  const articles = await articlesOf(ids, ctx);
  articles.sort((a, b) => ids.indexOf(a.variantId) - ids.indexOf(b.variantId));
  return toPage(articles, limit, ({ variantId }) => variantId);
};

export async function articlesOf(variantIds: string[], { sql }: QueryContext<'catalog'>): Promise<Article[]> {
  const rows = await sql<Row>`
    select variant.id as variant_id, product_id, slug, title, option_names, options, sku, price, weight_grams,
      requires_shipping, tax_class, status = 'active' as on_sale, false as removed,
      array(select collection_id from catalog.membership where membership.product_id = product.id) as collection_ids,
      coalesce(
        picture_url,
        (select url from catalog.picture where picture.product_id = product.id order by position limit 1)
      ) as picture_url
    from catalog.variant join catalog.product on product.id = product_id
    where variant.id = any (${variantIds}::uuid[])`;
  return rows.map((row) => {
    const values = valuesOf(row.optionNames, row.options);
    return { ...row, title: values.length > 0 ? `${row.title} (${values.join(', ')})` : row.title };
  });
}
