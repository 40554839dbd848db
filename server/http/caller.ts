import type { FastifyRequest } from 'fastify';
import type { Actor } from '../../core/scene';
import { callerOf } from '../rate-limit';

export const API: Actor = { id: 'api', name: 'API' };

export const callerOfRequest = ({ socket }: FastifyRequest): string =>
  callerOf(socket.remoteAddress, socket.remotePort);
