import { quoted } from './messages';

/** The inputs as last heard. One that was never heard is false. */
export class Inputs {
  private readonly values = new Map<string, boolean>();
  /** The calls that the present step serves, unless they were withdrawn since it began. */
  private readonly serving = new Set<string>();
  /** Served calls of which the broker may still retain a `1`. */
  private readonly served = new Set<string>();

  constructor(
    private readonly names: readonly string[],
    private readonly calls: ReadonlySet<string>,
  ) {}

  /** In the specification's order. */
  get on(): string[] {
    return this.names.filter((name) => this.values.get(name));
  }

  /** A call that was never heard needs no remark: nobody has called. */
  get unheard(): string[] {
    return this.names.filter((name) => !this.values.has(name) && !this.calls.has(name));
  }

  /** Returns why it ignores the message. */
  read(name: string, payload: string, isRetained: boolean): string | undefined {
    if (!this.names.includes(name)) return 'the project has no such input';
    const value = payload.trim();
    if (payload === '' && this.calls.has(name)) {
      // This is how a retained message is deleted, which says nothing of a call made since.
      this.served.delete(name);
      return undefined;
    }
    if (value !== '0' && value !== '1') return `it must be 0 or 1, but it is ${quoted(payload)}`;
    if (isRetained && value === '1' && this.served.has(name)) return 'that call has been served';
    this.served.delete(name);
    if (value === '0') this.serving.delete(name);
    this.values.set(name, value === '1');
    return undefined;
  }

  startServing(calls: readonly string[]): void {
    for (const call of calls) this.serving.add(call);
  }

  /** Clears the calls that were being served, and returns them. */
  finishServing(): string[] {
    const calls = [...this.serving];
    this.serving.clear();
    for (const call of calls) {
      this.values.set(call, false);
      this.served.add(call);
    }
    return calls;
  }
}
