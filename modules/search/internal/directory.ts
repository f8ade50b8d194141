import { ListCollections } from '@modules/catalog';
import type { Handler } from '@modules/kernel/server';
import type { ListShelves, ListSlugs } from '..';
import { kept } from './kept-counts';

const SLUGS_A_PAGE = 10_000;

/** Titles come straight from the catalog, so a new name shows at once. */
export const listShelves: Handler<typeof ListShelves> = async (_, ctx) => {
  const collections = await ctx.ask(ListCollections, {});
  const { counts } = await kept(
    'shelves',
    ctx,
    () => ctx.sql.one<{ total: number; counts: Record<string, number> }>`
    select (select count(*) from search.product) as total, coalesce(json_object_agg(id, count), '{}') as counts
    from (select member.id, count(*) from search.product p, unnest(p.collection_ids) as member (id) group by 1) shelf`,
  );
  return collections.map(({ id, slug, title }) => ({ id, slug, title, count: counts[id] ?? 0 }));
};

export const listSlugs: Handler<typeof ListSlugs> = ({ page }, { sql }) => sql.one<{
  slugs: string[];
  pages: number;
}>`
  select ceil(count(*)::numeric / ${SLUGS_A_PAGE}) as pages,
    array(select slug from search.product order by id offset ${(page - 1) * SLUGS_A_PAGE} limit ${SLUGS_A_PAGE}) as slugs
  from search.product`;
