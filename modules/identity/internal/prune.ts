import type { Upkeep } from '@modules/kernel';
import { inBatches, type Supplier } from '@modules/kernel/server';

/** Deletes what no longer lets anyone in. The record of activity has its own copy of a key's name. */
export const prune: Supplier<'identity', typeof Upkeep> =
  ({ sql }) =>
  () =>
    inBatches(
      (limit) => sql`
        with sessions as (
          delete from identity.session where id in (
            select id from identity.session where expires_at < now() limit ${limit} for update skip locked
          ) returning 1
        ), links as (
          delete from identity.link where id in (
            select id from identity.link where expires_at < now() limit ${limit} for update skip locked
          ) returning 1
        ), setup_links as (
          delete from identity.invitation where token_hash in (
            select token_hash from identity.invitation where expires_at < now() limit ${limit} for update skip locked
          ) returning 1
        ), verifications as (
          delete from identity.verification where id in (
            select id from identity.verification where expires_at < now() limit ${limit} for update skip locked
          ) returning 1
        ), keys as (
          delete from identity.api_key where id in (
            select id from identity.api_key where not enabled or expires_at < now()
            limit ${limit} for update skip locked
          ) returning 1
        )
        table sessions union all table links union all table setup_links
        union all table verifications union all table keys`,
    );
