// A sequencer's memory as a short string, in which a timer is only idle, running or run out.
import { IDLE, Memory, type Sequencer } from '../definition/memory';

/** With no time passing, any value above 0 stands for a timer that runs. */
const RUNNING = 1;
const BITS = 16;

type Fields = Record<string, unknown>;

export class Snapshots {
  private readonly flagLists: boolean[][];
  private readonly timerLists: number[][];
  private readonly flags: string[];
  private readonly timers: string[];
  private readonly numbers: string[];
  private readonly codes: number[] = [];
  private word = 0;
  private used = 0;

  /** The fields are found by looking, so that none can be forgotten. `extra` is kept with them. */
  constructor(
    private readonly sequencer: Sequencer,
    extra: boolean[],
  ) {
    const fields = sequencer as unknown as Fields;
    const names = Object.keys(new Memory(sequencer.site));
    const lists = names.map((name) => fields[name]).filter(Array.isArray);
    const numbers = names.filter((name) => typeof fields[name] === 'number');
    this.flagLists = [...lists.filter(([first]) => typeof first === 'boolean'), extra];
    this.timerLists = lists.filter(([first]) => typeof first === 'number');
    this.flags = names.filter((name) => typeof fields[name] === 'boolean');
    this.timers = numbers.filter((name) => name.endsWith('Timer'));
    this.numbers = numbers.filter((name) => !name.endsWith('Timer'));
  }

  save(): string {
    const fields = this.sequencer as unknown as Fields;
    this.codes.length = this.word = this.used = 0;
    for (const name of this.numbers) this.codes.push(fields[name] as number);
    for (const list of this.timerLists) for (const timer of list) this.put(Math.sign(timer) + 1, 2);
    for (const name of this.timers) this.put(Math.sign(fields[name] as number) + 1, 2);
    for (const list of this.flagLists) for (const flag of list) this.put(flag ? 1 : 0, 1);
    for (const name of this.flags) this.put(fields[name] ? 1 : 0, 1);
    this.codes.push(this.word);
    return String.fromCharCode(...this.codes);
  }

  restore(snapshot: string): void {
    const fields = this.sequencer as unknown as Fields;
    this.numbers.forEach((name, index) => (fields[name] = snapshot.charCodeAt(index)));
    this.used = BITS * this.numbers.length;
    const timer = (): number => Math.min(RUNNING, IDLE + this.take(snapshot, 2));
    for (const list of this.timerLists) for (let at = 0; at < list.length; at++) list[at] = timer();
    for (const name of this.timers) fields[name] = timer();
    for (const list of this.flagLists) {
      for (let at = 0; at < list.length; at++) list[at] = this.take(snapshot, 1) === 1;
    }
    for (const name of this.flags) fields[name] = this.take(snapshot, 1) === 1;
  }

  /** Timers come first, so none lies across two words. */
  private put(value: number, width: number): void {
    this.word |= value << this.used;
    this.used += width;
    if (this.used < BITS) return;
    this.codes.push(this.word);
    this.word = this.used = 0;
  }

  private take(snapshot: string, width: number): number {
    const value = snapshot.charCodeAt(this.used >> 4) >> (this.used % BITS);
    this.used += width;
    return value & ((1 << width) - 1);
  }
}
