import type { Problem } from '../../schemas/events';

export interface Reply<Answer> {
  answer?: Answer;
  problem?: Problem;
}

const unreachable = (detail: string): Problem => ({
  type: 'about:blank',
  title: 'Offline',
  status: 503,
  detail,
});

export const UNANSWERED = unreachable('The server did not answer. Look at the program before you try again.');

export const OFFLINE = unreachable('Not sent: the panel is offline. It will not be sent later.');

export const API = '/api/v1';

export async function callApi<Answer>(
  method: string,
  path: string,
  body?: object,
  headers?: Record<string, string>,
): Promise<Reply<Answer>> {
  try {
    const response = await fetch(`${API}${path}`, {
      method,
      headers,
      body: body instanceof Blob ? body : JSON.stringify(body),
    });
    const answer: unknown = response.status === 204 ? undefined : await response.json();
    return response.ok ? { answer: answer as Answer } : { problem: answer as Problem };
  } catch {
    return { problem: UNANSWERED };
  }
}
