import { EventEmitter } from 'node:events';
import { Refusal } from '../../core/refusal';
import type { Attendance } from '../../schemas/events';

type Output = Attendance['outputs'][number];
type Operator = Attendance['operators'][number];

/** A thousand pages that reconnect together make one message to the desks, not a thousand. */
const GATHER_MS = 100;

/** The pages that are connected to each show. It is never stored. */
export class Register extends EventEmitter<{ changed: [show: string]; reload: [output: string] }> {
  readonly #shows = new Map<string, { outputs: Map<string, Output>; operators: Map<string, Operator> }>();
  readonly #pending = new Set<string>();

  of(show: string): Attendance {
    const { outputs, operators } = this.#shows.get(show) ?? {};
    return { outputs: [...(outputs?.values() ?? [])], operators: [...(operators?.values() ?? [])] };
  }

  operatorName(show: string, id: string): string | undefined {
    return this.#shows.get(show)?.operators.get(id)?.name;
  }

  setOutput(show: string, output: Output): void {
    this.#touch(show).outputs.set(output.id, output);
  }

  setOperator(show: string, operator: Operator): void {
    this.#touch(show).operators.set(operator.id, operator);
  }

  leave(show: string, id: string): void {
    if (!this.#shows.has(show)) return;
    const { outputs, operators } = this.#touch(show);
    outputs.delete(id);
    operators.delete(id);
    if (outputs.size + operators.size === 0) this.#shows.delete(show);
  }

  reload(show: string, id: string): void {
    if (!this.#shows.get(show)?.outputs.has(id))
      throw new Refusal('missing', 'That output is not connected', 'output');
    this.emit('reload', id);
  }

  #touch(show: string) {
    if (!this.#pending.has(show)) {
      this.#pending.add(show);
      setTimeout(() => this.#pending.delete(show) && this.emit('changed', show), GATHER_MS).unref();
    }
    const pages = this.#shows.get(show) ?? {
      outputs: new Map<string, Output>(),
      operators: new Map<string, Operator>(),
    };
    this.#shows.set(show, pages);
    return pages;
  }
}
