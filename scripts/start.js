import { stopWithNpm } from './follow-npm.js';
import { prepare } from './prepare.js';

stopWithNpm();
await prepare();
await import(new URL('../dist/server/main.js', import.meta.url).href);
