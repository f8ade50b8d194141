// Next runs this in the browser before any other code of ours.
import { config } from 'zod';

// Or else zod tries eval, which the content security policy forbids and reports.
config({ jitless: true });
