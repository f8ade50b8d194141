// For tests alone: boots modules on a database of their own, which is emptied when the test ends.
export { bootAlone, bootTogether } from './internal/harness/boot';
export { createTestDatabase } from './internal/harness/databases';
export { createRoles } from './internal/harness/roles';
export { FULFILMENT, MANAGER, OWNER, type TestShop } from './internal/harness/test-shop';
export { handle as fake } from './internal/module';
