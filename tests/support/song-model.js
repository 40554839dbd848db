/** A playlist that is stepped by hand, said without the product's code. An entry is an object, and known by being that object. */
export class SongModel {
  /** The entry that was up last, and whether it still is. */
  last = null;
  isUp = false;
  shown = '';

  constructor(texts) {
    this.entries = texts.map((text) => ({ text }));
  }

  copy() {
    return Object.assign(new SongModel([]), this, { entries: [...this.entries] });
  }

  equals(other) {
    const parts = ({ last, isUp, shown, entries }) => [last, isUp, shown, entries.length, ...entries];
    return parts(this).every((part, index) => part === parts(other)[index]);
  }

  get at() {
    return this.entries.indexOf(this.last);
  }

  get picture() {
    const { entries, shown, at, isUp } = this;
    const next = entries.length > 0 ? (at + 1) % entries.length : null;
    return { entries: entries.map(({ text }) => text), shown, position: isUp ? at : null, next };
  }

  /** This and the others give false where there is no such entry. */
  go(index) {
    const entry = this.entries[index];
    if (entry) Object.assign(this, { last: entry, isUp: true, shown: entry.text });
    return !!entry;
  }

  next() {
    return this.go((this.at + 1) % this.entries.length);
  }

  previous() {
    const index = this.isUp ? this.at - 1 : this.at;
    return this.go(index < 0 ? this.entries.length - 1 : index);
  }

  interrupt(text) {
    Object.assign(this, { isUp: false, shown: text });
  }

  /** What is on air and no entry becomes the entry that is written with its words. */
  #adopt(index) {
    if (!this.isUp && this.entries[index].text === this.shown) this.go(index);
  }

  insert(index, text) {
    const at = Math.min(index, this.entries.length);
    this.entries.splice(at, 0, { text });
    this.#adopt(at);
  }

  edit(index, text) {
    const old = this.entries[index];
    if (!old || old.text === text) return !!old;
    this.entries[index] = { text };
    if (old === this.last) this.last = this.entries[index];
    if (this.isUp) this.shown = this.last.text;
    this.#adopt(index);
    return true;
  }

  move(from, to) {
    const [entry, before] = [this.entries[from], this.entries[to]];
    if (!entry || entry === before) return !!entry;
    this.entries.splice(from, 1);
    this.entries.splice(before ? this.entries.indexOf(before) : this.entries.length, 0, entry);
    return true;
  }

  remove(index) {
    const [entry] = this.entries.splice(index, 1);
    if (entry && entry === this.last)
      Object.assign(this, { last: this.entries[index - 1] ?? null, isUp: false });
    return !!entry;
  }
}
