/** One sandboxed frame, and the line to the bridge inside it. */
import type { Box } from '../../schemas/plain/box';
import { LONGEST_REASON } from '../../schemas/plain/package-page';
import { ANSWER_SECONDS, SILENT, type Call, type Reply } from './protocol';

export interface Source {
  /** Without the node, which may change while the package stays the same. */
  path: string;
  width: number;
  height: number;
}

export interface Place {
  graphic: string;
  box: Box;
  depth: number;
}

export interface Trouble {
  reason: string;
  stopped: boolean;
  /** Its page never came, which is the network's doing and not the package's. */
  unreached?: boolean;
}

const PING_MS = 1_000;
/** The pings that a page may miss while it loads, and from then until its first answer. */
const [LOADING_PINGS, GREETING_PINGS] = [30, 5];
/** How long `dispose` is given. */
const PARTING_MS = 100;

const WENT_AWAY: Trouble = { reason: 'It tried to go to another page', stopped: true };

/** Frames are told that they are leaving when this page may be, which after a download or a question it is not. */
const OWN_LEAVING_MS = 2_000;
let ownLeavingAt = -Infinity;
addEventListener('beforeunload', () => (ownLeavingAt = performance.now()));

export class Frame {
  /** Why it has stopped, or else the first thing that went wrong. */
  trouble: Trouble | undefined;
  ontrouble: () => void = () => undefined;
  /** When it is first seen, or never will be. */
  readonly seen: Promise<void>;
  /** When the package's code has been fetched, or never will be. */
  readonly prepared: Promise<void>;
  visible = false;
  closed = false;

  readonly #element = document.createElement('iframe');
  readonly #channel = new MessageChannel();
  readonly #answers = new Map<number, () => void>();
  readonly #pings: ReturnType<typeof setInterval>;
  #serial = 0;
  #unanswered = 0;
  #loaded = false;
  #greeted = false;
  #taken = false;
  #onSeen: () => void = () => undefined;

  constructor(
    parent: HTMLElement,
    origin: string,
    private readonly source: Source,
    sound: boolean,
  ) {
    const element = this.#element;
    const attributes = {
      sandbox: 'allow-scripts',
      // An overlay's address holds its token.
      referrerpolicy: 'no-referrer',
      allow: sound ? 'autoplay *' : "autoplay 'none'",
      scrolling: 'no',
      inert: '',
      tabindex: '-1',
      'aria-hidden': 'true',
      src: origin + source.path + (sound ? '' : SILENT),
    };
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    // Unseen by its opacity, since a browser gives no animation frames to one that is hidden in any other way.
    element.style.cssText = `position: absolute; left: 0; top: 0; width: ${source.width}px; height: ${source.height}px;
      max-width: none; border: 0; transform-origin: 0 0; color-scheme: light; opacity: 0 !important`;
    element.onload = () => this.#onLoad();
    this.#channel.port1.onmessage = ({ data }: MessageEvent<Reply | null>) => this.#hear(data);
    this.#pings = setInterval(() => this.#ping(), PING_MS);
    this.seen = new Promise((resolve) => (this.#onSeen = resolve));
    this.prepared = this.call({ type: 'prepare' });
    parent.append(element);
  }

  /** Scales it to fit the box, in the middle. */
  place({ graphic, box, depth }: Place): void {
    const { width, height } = this.source;
    const scale = Math.min(box.width / width, box.height / height);
    const [x, y] = [box.x + (box.width - width * scale) / 2, box.y + (box.height - height * scale) / 2];
    this.#element.dataset.package = graphic;
    Object.assign(this.#element.style, {
      transform: `translate(${x}px, ${y}px) scale(${scale})`,
      zIndex: depth,
    });
  }

  /** Ends when the package has answered, or the frame has closed. */
  call(call: Call): Promise<void> {
    if (this.closed) return Promise.resolve();
    this.#taken ||= call.type === 'play';
    const serial = ++this.#serial;
    this.#channel.port1.postMessage({ serial, call });
    return new Promise((resolve) => this.#answers.set(serial, resolve));
  }

  close(): void {
    if (this.closed) return;
    void this.call({ type: 'dispose' });
    this.closed = true;
    this.#setVisible(false);
    delete this.#element.dataset.package;
    clearInterval(this.#pings);
    for (const answer of this.#answers.values()) answer();
    setTimeout(() => {
      this.#element.remove();
      this.#channel.port1.close();
    }, PARTING_MS);
  }

  #setVisible(visible: boolean): void {
    this.visible = visible;
    this.#element.style.setProperty('opacity', visible ? '' : '0', 'important');
    this.#element.toggleAttribute('data-drawing', visible);
    this.#onSeen();
  }

  #onLoad(): void {
    if (this.#loaded) return this.#fail(WENT_AWAY);
    this.#loaded = true;
    this.#unanswered = 0;
    // A sandboxed page has no origin to name.
    this.#element.contentWindow?.postMessage('strapline', '*', [this.#channel.port2]);
  }

  #ping(): void {
    const most = this.#greeted ? ANSWER_SECONDS : this.#loaded ? GREETING_PINGS : LOADING_PINGS;
    if (this.#unanswered++ < most) return this.#channel.port1.postMessage('ping');
    this.#fail(
      this.#greeted
        ? { reason: `It has not answered for ${ANSWER_SECONDS} s`, stopped: true }
        : { reason: 'Its page did not load', stopped: true, unreached: true },
    );
  }

  #hear(reply: Reply | null): void {
    if (this.closed) return;
    this.#greeted = true;
    this.#unanswered = 0;
    if (reply?.type === 'drawing' && this.#taken) this.#setVisible(true);
    if (reply?.type === 'leaving' && performance.now() - ownLeavingAt > OWN_LEAVING_MS) this.#fail(WENT_AWAY);
    if (reply?.type === 'fault') {
      const reason = typeof reply.reason === 'string' ? reply.reason.slice(0, LONGEST_REASON) : '';
      this.#fail({ reason, stopped: Boolean(reply.stopped) });
    }
    if (reply?.type !== 'done') return;
    this.#answers.get(reply.serial)?.();
    this.#answers.delete(reply.serial);
  }

  #fail(trouble: Trouble): void {
    if (this.closed || (this.trouble && !trouble.stopped)) return;
    this.trouble = trouble;
    if (trouble.stopped) this.close();
    this.ontrouble();
  }
}
