import { isRecord } from '../../core/equal';
import { Refusal } from '../../core/refusal';
import type { Problem } from '../../schemas/events';
import type { Kind } from '../../schemas/graphics/registry';
import { commandOf, readPhrase } from '../commands/phrase';
import { StartFailure, UsageFailure } from '../errors/start-failure';
import { readArguments, tokenOf } from './arguments';

const EXIT = { refused: 1, unavailable: 3, notAllowed: 4 };
const TIMEOUT_MS = 10_000;
const NAMES = ['url', 'port', 'token'] as const;

function originOf(args: string[], env: NodeJS.ProcessEnv): string {
  // A typed --port must not lose to STRAPLINE_URL, which may name the server that is on air.
  const typesPort = args.some((arg) => /^--port(?:=|$)/.test(arg));
  const { read } = readArguments(args, NAMES, typesPort ? {} : env);
  const [url, port] = [read('url'), read('port')];
  if (/^https?:/i.test(url) && URL.canParse(url)) return new URL(url).origin;
  if (url) throw new UsageFailure(`--url takes an http or https address, not "${url}".`);
  if (/^[1-9]\d*$/.test(port) && Number(port) <= 65_535) return `http://127.0.0.1:${port}`;
  throw new UsageFailure(`--port takes a number from 1 to 65535, not "${port}".`);
}

export async function run(args: string[], env: NodeJS.ProcessEnv): Promise<void> {
  const { words, read } = readArguments(args, NAMES, env);
  const [show = '', ...phrase] = words;
  if (phrase.length === 0)
    throw new UsageFailure('send takes a show and what to do, such as: strapline send main break start');
  const origin = originOf(args, env);
  const token = tokenOf(read('token'));

  async function ask(path: string, body?: object): Promise<Record<string, unknown>> {
    const silent = (): never => {
      throw new StartFailure(
        `No Strapline answers at ${origin}; start it, or name it with --url.`,
        EXIT.unavailable,
      );
    };
    const response = await fetch(`${origin}/api/v1/shows/${encodeURIComponent(show)}${path}`, {
      ...(body && { method: 'POST', body: JSON.stringify(body) }),
      headers: token ? { authorization: `Bearer ${token}` } : {},
      signal: AbortSignal.timeout(TIMEOUT_MS),
    }).catch(silent);
    const answer: unknown = await response.json().catch(silent);
    // Strapline's answers here hold `revision` or `detail`. Another program's answer must not pass for a refusal.
    if (!isRecord(answer) || !(response.ok ? 'revision' in answer : 'detail' in answer)) return silent();
    if (response.ok) return answer;
    const { status } = response;
    const code =
      status >= 500 ? EXIT.unavailable : [401, 403].includes(status) ? EXIT.notAllowed : EXIT.refused;
    const { detail } = answer as unknown as Problem;
    throw new StartFailure(
      status === 401 && !token ? 'This server needs a token: give --token.' : detail,
      code,
    );
  }

  const graphics = Object.entries(await ask('/status')).flatMap(([key, kind]) =>
    /^[\w-]+\.kind$/.test(key) ? { id: key.slice(0, -'.kind'.length), kind: kind as Kind } : [],
  );
  try {
    await ask('/commands', [commandOf(readPhrase(phrase, graphics))]);
  } catch (error) {
    throw error instanceof Refusal ? new StartFailure(error.message, EXIT.refused) : error;
  }
}
