/**
 * The asynchronous calls that are under way. The client names each by a ticket. When one has settled, the host sends
 * that ticket on a socket of its own, and the client then collects the reply with an ordinary request.
 */

/** Gives the result, or throws the failure. */
type Settled<T> = () => T;

interface Task<Call> {
  readonly controller: AbortController;
  answer?: (call: Call) => void;
}

export class Tasks<Call> {
  private readonly tasks = new Map<number, Task<Call>>();
  private running = 0;

  constructor(private readonly announce: (ticket: number) => void) {}

  /** Whether any needs the event loop. */
  get areRunning(): boolean {
    return this.running > 0;
  }

  start<T>(
    ticket: number,
    work: (signal: AbortSignal) => Promise<T>,
    answer: (call: Call, outcome: Settled<T>) => void,
  ): void {
    const task: Task<Call> = { controller: new AbortController() };
    const settle = (outcome: Settled<T>): void => {
      if (task.controller.signal.aborted) return;
      this.running--;
      task.answer = (call) => answer(call, outcome);
      this.announce(ticket);
    };
    Promise.resolve(work(task.controller.signal)).then(
      (result) => settle(() => result),
      (thrown: unknown) =>
        settle(() => {
          throw thrown;
        }),
    );
    this.tasks.set(ticket, task);
    this.running++;
  }

  /** False if no such call has settled. */
  collect(ticket: number, call: Call): boolean {
    const answer = this.tasks.get(ticket)?.answer;
    if (!answer) return false;
    this.tasks.delete(ticket);
    answer(call);
    return true;
  }

  /** Forgets the call, and tells the engine if it is still at work. */
  cancel(ticket: number): void {
    const task = this.tasks.get(ticket);
    this.tasks.delete(ticket);
    if (!task || task.answer) return;
    this.running--;
    task.controller.abort();
  }
}
