// For tests alone: boots modules on a database of their own, which is dropped when the test ends.
export { bootAlone, bootTogether, createTestDatabase } from './internal/harness/boot';
export { createRoles } from './internal/harness/roles';
export { FULFILMENT, MANAGER, OWNER, type TestShop } from './internal/harness/test-shop';
export { handle as fake } from './internal/module';
