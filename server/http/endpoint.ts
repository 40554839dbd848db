/** One declaration for each route gives its validation, its permission and its place in the API reference. */
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { z } from 'zod';
import type { AnswerName } from '../../schemas/answers';
import type { CommandType } from '../../schemas/commands/table';
import type { Role } from '../../schemas/plain/roles';
import type { Grant } from '../access/grant';
import type { Services } from '../services';

type Param =
  | 'show'
  | 'graphic'
  | 'item'
  | 'layout'
  | 'cue'
  | 'rule'
  | 'source'
  | 'template'
  | 'asset'
  | 'output'
  | 'id'
  | 'key'
  | 'secret';

export interface Call<Query = unknown, Body = unknown> extends Services {
  request: FastifyRequest;
  reply: FastifyReply;
  connection: object;
  grant: Grant;
  params: Record<Param, string>;
  query: Query;
  body: Body;
}

export interface Endpoint<Query = unknown, Body = unknown> {
  /** The operationId in the API reference. */
  id: string;
  /** The method, and the path under /api/v1. */
  at: `${'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE'} /${string}`;
  summary: string;
  /** The least that may call it; null for anyone. Without `:show` in its path, a token for one show may not. */
  role: Role | null;
  /** Set if a token for one show may call it without `:show` in its path. The handler must then keep to that show. */
  scoped?: true;
  /** Set if a token for some graphics may call it, for those graphics. It is shown only its part of the show. */
  someGraphics?: boolean;
  /** Any page may call it, since its address holds a secret. */
  anyOrigin?: true;
  query?: z.ZodType<Query>;
  body?: z.ZodType<Body>;
  /** In place of `body`: it takes a file of at most this many bytes. */
  bytes?: number;
  /** In place of `body`: it takes the fields of one of these commands, or a batch of any. */
  commands?: CommandType[] | 'batch';
  /** Set if the handler sends commands to a show, and so heeds Idempotency-Key and If-Match. */
  orders?: true;
  /** A schema, a media type, or null for no content. */
  answer: AnswerName | `${string}/${string}` | null;
  /** Set if the route may answer 201. */
  creates?: true;
  handle(call: Call<Query, Body>): unknown;
}

export const endpoint = <Query, Body>(declared: Endpoint<Query, Body>): Endpoint => declared;

export const placeOf = ({ at }: Endpoint) => at.split(' ') as [method: string, path: string];

/** Sends the answer as a file to save. */
export const attach = (reply: FastifyReply, name: string): FastifyReply =>
  reply.header('content-disposition', `attachment; filename="${name}"`);
