// What contracts are written with. Safe in a browser; the rest of the kernel is in server.ts.
// A page loads only the files that it takes from, so what every page uses stays apart from zod.
export * from './contract/actor';
export * from './contract/address';
export * from './contract/address-lines';
export * from './contract/countries';
export * from './contract/email-form';
export * from './contract/fields';
export * from './contract/message';
export * from './contract/money';
export * from './contract/page';
export * from './contract/ports';
export * from './contract/queue';
export * from './contract/refusal';
export * from './contract/typed-amount';
