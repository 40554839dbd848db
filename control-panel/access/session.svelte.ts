import { equal } from '../../core/equal';
import type { Answer } from '../../schemas/answers';
import { callApi, type Reply } from '../state/api';
import { takeToken } from './sign-in-link';

export type Me = Answer<'Me'>;

const RETRY_MS = 1_000;

/** Who this browser is signed in as. The credential itself is a cookie that no script can read. */
class Session {
  /** Undefined until the server has answered; null while it wants a sign-in. */
  me = $state.raw<Me | null>();
  /** Why the last sign-in with a token failed. */
  fault = $state<string>();
  away = $state(false);

  async begin(): Promise<void> {
    window.addEventListener('hashchange', ({ oldURL }) => {
      const token = takeToken(oldURL.replace(/^[^#]*/, ''));
      if (token) void this.signIn(token);
    });
    const token = takeToken();
    if (token) await this.#offer(token);
    await this.check();
  }

  /** The page loads again, since a socket keeps the credential that it connected with. */
  async signIn(token: string): Promise<void> {
    if (await this.#offer(token)) location.reload();
  }

  async signOut(): Promise<void> {
    const { problem } = await callApi('DELETE', '/session');
    if (problem) this.fault = `You are still signed in. ${problem.detail}`;
    else location.reload();
  }

  async check(): Promise<void> {
    const { answer, problem } = await this.#insist('GET');
    if (answer && this.me !== undefined) {
      if (!equal(answer, this.me)) location.reload();
      return;
    }
    if (problem && problem.status !== 401) this.fault ??= problem.detail;
    else if (problem && this.me) this.fault = 'Your token has been revoked, or your sign-in has ended.';
    this.me = answer ?? null;
  }

  async #offer(token: string): Promise<boolean> {
    this.fault = undefined;
    const { problem } = await this.#insist('POST', { token });
    this.fault = problem?.detail;
    return !problem;
  }

  async #insist(method: string, body?: object): Promise<Reply<Me>> {
    for (;;) {
      const reply = await callApi<Me>(method, '/session', body);
      this.away = (reply.problem?.status ?? 0) >= 500;
      if (!this.away) return reply;
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }
}

export const session = new Session();
