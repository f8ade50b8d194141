// All that the client knows of the shop. The build writes this file's declarations out in full, from the modules' code.
export type { AppRouter } from '@modules';

/** In the build, a field for each `refusal(…)` of the modules. */
export type DetailsByReason = Record<string, unknown>;
