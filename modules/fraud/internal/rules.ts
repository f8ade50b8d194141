import type { Handler } from '@modules/kernel/server';
import type { GetRules, Rules, UpdateRules } from '..';

export const getRules: Handler<typeof GetRules> = async (_, { sql }) => {
  const [rules] = await sql<Rules>`select amount, rate from fraud.rules`;
  return rules ?? { amount: null, rate: null };
};

export const updateRules: Handler<typeof UpdateRules> = ({ amount, rate }, { sql }) => sql.one<Rules>`
  insert into fraud.rules (amount, rate) values (${amount}, ${rate})
  on conflict (id) do update set
    amount = case when ${amount === undefined} then rules.amount else excluded.amount end,
    rate = case when ${rate === undefined} then rules.rate else excluded.rate end
  returning amount, rate`;
