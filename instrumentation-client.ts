// Next runs this in the browser before any other code of ours.

// Or else zod tries eval, which the content security policy forbids and reports. Importing its `config`
// would put zod in every page.
Object.assign(globalThis, { __zod_globalConfig: { jitless: true } });
