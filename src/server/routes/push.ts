import {
  pushStateReply,
  subscriptionReply,
  subscriptionRequest,
  testReply,
  testRequest,
  type PushMessage,
  type TestReply,
} from '../../core/sync/push';
import { route } from '../http/route';
import { note } from '../logger';
import { PUSH_LIMITS } from '../push/limits';
import { openPost } from '../push/post';
import { heed, subscribe, subscriptionOf } from '../push/subscriptions';
import { loadVapid } from '../push/vapid';

export const routes = [
  route({
    method: 'GET',
    path: '/api/push',
    summary: 'Gives the key to subscribe with, and the caller’s present subscription',
    least: 'leader',
    reply: pushStateReply,
    handle: async ({ context: { db }, caller }) => ({
      publicKey: (await loadVapid(db)).publicKey,
      endpoint: (await subscriptionOf(db, caller.key))?.endpoint,
    }),
  }),

  route({
    method: 'PUT',
    path: '/api/push/subscription',
    summary: 'Sets where the caller is woken',
    least: 'leader',
    request: subscriptionRequest,
    reply: subscriptionReply,
    async handle({ context, caller, body: { endpoint, keys } }) {
      await subscribe(context.db, { device: caller.key, endpoint, ...keys });
      return {};
    },
  }),

  route({
    method: 'POST',
    path: '/api/push/test',
    summary: 'Sends the caller a test push, and says what its push service answered',
    least: 'leader',
    request: testRequest,
    reply: testReply,
    async handle({ context, caller, body }): Promise<TestReply> {
      const subscription = await subscriptionOf(context.db, caller.key);
      if (!subscription) return { outcome: 'gone' };
      const payload = JSON.stringify({ test: body.id } satisfies PushMessage);
      const post = await openPost(context);
      const answer = await post(subscription, { payload, life: PUSH_LIMITS.testLife });
      await heed(context.db, subscription, answer);
      if ('cause' in answer) note('error', 'test push failed', { cause: answer.cause });
      const wait = answer.outcome === 'busy' ? answer.until - context.clock.now() : undefined;
      return { outcome: answer.outcome, wait };
    },
  }),
];
