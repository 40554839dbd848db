import { EventEmitter } from 'node:events';
import { Refusal } from '../../core/refusal';
import type { Attendance } from '../../schemas/events';

type Output = Attendance['outputs'][number];
type Operator = Attendance['operators'][number];

/** A thousand pages that reconnect together make one message to the desks, not a thousand. */
const GATHER_MS = 100;

/** The pages that are connected to each show. In an event, `here` says that it began on this node. */
export class AttendanceList extends EventEmitter<{
  changed: [show: string, here: boolean];
  reload: [output: string, here: boolean];
}> {
  readonly #shows = new Map<string, { outputs: Map<string, Output>; operators: Map<string, Operator> }>();
  readonly #pending = new Set<string>();

  readonly #elsewhere = new Map<string, Attendance[]>();

  of(show: string): Attendance {
    const all = [this.here(show), ...(this.#elsewhere.get(show) ?? [])];
    return {
      outputs: all.flatMap(({ outputs }) => outputs),
      operators: all.flatMap(({ operators }) => operators),
    };
  }

  /** Sets the pages that other nodes report for a show. */
  setElsewhere(show: string, others: Attendance[]): void {
    if (others.length > 0) this.#elsewhere.set(show, others);
    else this.#elsewhere.delete(show);
    this.emit('changed', show, false);
  }

  count(kind: keyof Attendance): number {
    return [...this.#shows.values()].reduce((sum, pages) => sum + pages[kind].size, 0);
  }

  here(show: string): Attendance {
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

  reload(show: string, idOrName: string): void {
    const outputs = this.of(show).outputs.filter(({ id, name }) => id === idOrName || name === idOrName);
    if (outputs.length === 0) throw new Refusal('missing', 'That output is not connected', 'output');
    for (const { id } of outputs) this.emit('reload', id, true);
  }

  #touch(show: string) {
    if (!this.#pending.has(show)) {
      this.#pending.add(show);
      setTimeout(() => this.#pending.delete(show) && this.emit('changed', show, true), GATHER_MS).unref();
    }
    const pages = this.#shows.get(show) ?? {
      outputs: new Map<string, Output>(),
      operators: new Map<string, Operator>(),
    };
    this.#shows.set(show, pages);
    return pages;
  }
}
