import { findIn } from '../../../core/lists';
import { requireRoom } from '../../../core/refusal';
import { check } from '../../../schemas/explain';
import { id as anId, object } from '../../../schemas/fields';
import { limits } from '../../../schemas/plain/limits';
import { webhookSettings } from '../../../schemas/requests';
import { accepted } from '../../commands/intake';
import type { Delivery } from '../../store/deliveries';
import type { Webhook } from '../../store/records';
import { newSigningSecret } from '../../webhooks/signature';
import { endpoint, type Call, type Endpoint } from '../endpoint';
import { onlyCreates, onlyReplaces, requireExistence } from '../existence';
import { readShow } from '../orders';

const WEBHOOK = '/shows/:show/webhooks/:id';

async function findWebhook(call: Call): Promise<Webhook> {
  const show = await readShow(call);
  return findIn(show, await call.store.webhooks.list(show.id), 'webhook', call.params.id, 'id');
}

/** The write itself holds to the request's headers, since another request may have come between it and the read. */
async function save({ request, store, params }: Call, webhook: Webhook): Promise<void> {
  const { add, replace, put } = store.webhooks;
  if (onlyCreates(request))
    requireExistence(request, 'webhook', webhook.id, !(await add(params.show, webhook)));
  else if (onlyReplaces(request))
    requireExistence(request, 'webhook', webhook.id, await replace(params.show, webhook));
  else await put(params.show, webhook);
}

const viewDelivery = ({ id, at, type, tries, dueAt, fault }: Delivery): object => ({
  id,
  at,
  type,
  status: dueAt !== null ? 'waiting' : fault === null ? 'delivered' : 'failed',
  tries,
  nextAt: dueAt,
  fault,
});

export const webhookEndpoints: Endpoint[] = [
  endpoint({
    id: 'webhook.put',
    at: `PUT ${WEBHOOK}`,
    summary: 'Create or replace a webhook. Its secret stays unless one is given',
    role: 'admin',
    body: webhookSettings,
    answer: 'Webhook',
    creates: true,
    async handle(call) {
      const show = await readShow(call);
      const { id } = accepted(check(object({ id: anId }), { id: call.params.id }));
      const all = await call.store.webhooks.list(show.id);
      const old = all.find((webhook) => webhook.id === id);
      requireExistence(call.request, 'webhook', id, old !== undefined);
      if (!old) requireRoom('show', all.length + 1, limits.webhooks, 'webhooks');
      const { url, events = null, paused = false, secret = old?.secret ?? newSigningSecret() } = call.body;
      const webhook = { id, url, events, paused, secret, createdAt: old?.createdAt ?? call.shows.now() };
      await save(call, webhook);
      call.reply.code(old ? 200 : 201);
      return webhook;
    },
  }),
  endpoint({
    id: 'webhooks.list',
    at: 'GET /shows/:show/webhooks',
    summary: 'List the webhooks',
    role: 'admin',
    answer: 'Webhooks',
    handle: async (call) => ({ webhooks: await call.store.webhooks.list((await readShow(call)).id) }),
  }),
  endpoint({
    id: 'webhook.read',
    at: `GET ${WEBHOOK}`,
    summary: 'Read a webhook',
    role: 'admin',
    answer: 'Webhook',
    handle: findWebhook,
  }),
  endpoint({
    id: 'webhook.test',
    at: `POST ${WEBHOOK}/test`,
    summary: 'Send a "webhook.test" message once, and answer with how it went',
    role: 'admin',
    answer: 'Delivery',
    handle: async (call) =>
      viewDelivery(await call.webhookSender.test(call.params.show, await findWebhook(call))),
  }),
  endpoint({
    id: 'deliveries.list',
    at: `GET ${WEBHOOK}/deliveries`,
    summary: "List a webhook's last 100 messages, newest first",
    role: 'admin',
    answer: 'Deliveries',
    async handle(call) {
      const lane = { show: call.params.show, webhook: (await findWebhook(call)).id };
      return { deliveries: (await call.store.deliveries.recent(lane)).map(viewDelivery) };
    },
  }),
  endpoint({
    id: 'webhook.remove',
    at: `DELETE ${WEBHOOK}`,
    summary: 'Remove a webhook, with the messages that wait for it',
    role: 'admin',
    answer: null,
    handle: async (call) => call.store.webhooks.remove(call.params.show, (await findWebhook(call)).id),
  }),
];
