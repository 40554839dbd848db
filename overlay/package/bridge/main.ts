/**
 * The first script in a package's frame: it turns a page's calls into the package's own. It runs beside code that is not
 * trusted and has no more rights than that, so nothing that keeps a package in depends on it.
 */
import { ANSWER_SECONDS, SILENT, type Call, type Reply, type Request } from '../protocol';
import { caspar } from './caspar';
import { ograf } from './ograf';
import { causeOf, Declined, Fault } from './player';
import { finishAnimations, nextFrame } from './settle';
import { addShims, silence } from './shims';

const player = new URLSearchParams(location.search).get('strapline') === 'ograf' ? ograf : caspar;

let port: MessagePort | undefined;
/** What went wrong while the page loaded. */
const early: Reply[] = [];
const say = (reply: Reply) => (port ? port.postMessage(reply) : early.length < 10 && early.push(reply));
const fault = (reason: string, stopped: boolean) => say({ type: 'fault', reason, stopped });

/** The newest call, while it is unanswered. */
let pending: { call: Call; strayError?: string } | undefined;

/** An error outside any call may be harmless, so it is told and the picture stays. */
function stray(error: unknown): void {
  const cause = causeOf(error ?? 'an error that the browser does not describe');
  if (pending) pending.strayError ??= cause;
  if (!(error instanceof DOMException && error.name === 'AbortError'))
    fault(`Its script failed: ${cause}`, false);
}

/** Counts only time in which frames are drawn, since an animation that is out of sight does not end. */
async function watch(own: NonNullable<typeof pending>): Promise<void> {
  for (let waited = 0; pending === own;) {
    const before = performance.now();
    await new Promise(requestAnimationFrame);
    waited += Math.min(500, performance.now() - before);
    if (waited < ANSWER_SECONDS * 1_000 || pending !== own) continue;
    const cause = own.strayError ? `: ${own.strayError}` : '';
    return void fault(`It did not answer "${own.call.type}" within ${ANSWER_SECONDS} s${cause}`, true);
  }
}

async function carryOut(call: Call): Promise<void> {
  const own = (pending = { call });
  const isTake = call.type === 'play' && call.from < 0;
  if (call.type !== 'action' && !(call.type === 'play' && call.once)) void watch(own);
  try {
    const answer = (player[call.type] as (call: Call) => unknown)(call);
    // After a frame the entrance has its first pose, and a call that failed at once has said so.
    if (isTake && !call.skip) void nextFrame().then(() => say({ type: 'drawing' }));
    await answer;
    if (isTake && call.skip) {
      await nextFrame();
      finishAnimations();
      await nextFrame();
      say({ type: 'drawing' });
    }
  } catch (error) {
    fault(error instanceof Fault ? error.message : causeOf(error), !(error instanceof Declined));
  }
  if (pending === own) pending = undefined;
}

addShims();
if (location.hash === SILENT) silence();
addEventListener('error', ({ error }) => stray(error));
addEventListener('unhandledrejection', ({ reason }) => stray(reason));
// The browser would put its own error page in the place of either.
addEventListener('beforeunload', () => say({ type: 'leaving' }));
addEventListener('securitypolicyviolation', ({ effectiveDirective, blockedURI }) => {
  const stopped = effectiveDirective === 'frame-src';
  fault(`It asked for ${blockedURI.split('?')[0] || 'a page'}, which is outside its package`, stopped);
});

addEventListener('message', (event) => {
  if (port || event.source !== parent || !event.ports[0]) return;
  event.stopImmediatePropagation();
  port = event.ports[0];
  port.onmessage = ({ data }: MessageEvent<Request>) => {
    if (data === 'ping') say({ type: 'pong' });
    else void carryOut(data.call).then(() => say({ type: 'done', serial: data.serial }));
  };
  say({ type: 'pong' });
  early.forEach(say);
});
