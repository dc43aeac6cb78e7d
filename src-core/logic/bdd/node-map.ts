/** A map between whole numbers from 0, by open addressing. `Map` is several times slower. */
export class NodeMap {
  /** For each slot its key plus one, and its value. */
  private slots = new Int32Array(16);
  private size = 0;

  /** The value, or -1. */
  get(key: number): number {
    const at = this.slotOf(key);
    return this.slots[at] === 0 ? -1 : this.slots[at + 1];
  }

  /** Adds a key that it does not have, and returns the value. */
  set(key: number, value: number): number {
    if (4 * ++this.size > this.slots.length) this.grow();
    this.put(key, value);
    return value;
  }

  private put(key: number, value: number): void {
    const at = this.slotOf(key);
    this.slots[at] = key + 1;
    this.slots[at + 1] = value;
  }

  private slotOf(key: number): number {
    const { slots } = this;
    const mask = slots.length - 1;
    const mixed = Math.imul(key, 0x9e3779b1);
    let at = ((mixed ^ (mixed >>> 15)) << 1) & mask;
    while (slots[at] !== 0 && slots[at] !== key + 1) at = (at + 2) & mask;
    return at;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(2 * old.length);
    for (let at = 0; at < old.length; at += 2) if (old[at] > 0) this.put(old[at] - 1, old[at + 1]);
  }
}
