/**
 * What should be on air, said without the product's code. Everything is a cell with a value. A person's change is a
 * step that lists its cells; a feed or the clock writes without one.
 */
export class AirModel {
  cells = new Map();
  /** When a feed last wrote each cell, by `tick`. */
  fedAt = new Map();
  tick = 0;
  /** What each feed last said. */
  stories = new Map();
  said = { guest: null, values: {}, status: undefined };
  /** The cells that the change under way has written, with what they held. */
  open = new Map();

  get = (key) => this.cells.get(key);

  set(key, value) {
    if (!this.open.has(key)) this.open.set(key, this.get(key));
    this.cells.set(key, value);
  }

  feed(key, value) {
    this.cells.set(key, value);
    this.fedAt.set(key, ++this.tick);
  }

  /** Ends a change, and gives its step. */
  close() {
    const changes = [...this.open].map(([key, before]) => ({ key, before, after: this.get(key) }));
    this.open = new Map();
    return { at: ++this.tick, changes };
  }

  /** A cell goes back unless something else has written it since. A story that left the feed does not wait in it. */
  takeBack({ at, changes }) {
    for (const { key, before, after } of changes) {
      const [what, id] = key.split(' ');
      if (key === 'subtitle' && this.fedAt.get(key) > at) {
        this.set(key, this.isSheetsGuestUp ? this.said.guest.subtitle : before);
      } else if (what === 'waits') {
        this.set(key, before && this.stories.has(id) ? true : undefined);
        if (before) this.set(`approved ${id}`, undefined);
      } else if (this.get(key) === after && !(this.fedAt.get(key) > at)) this.set(key, before);
    }
    // Nobody is asked to approve a story that has been removed.
    for (const id of Object.keys(this.named('waits')))
      if (this.get(`removed ${id}`)) this.set(`waits ${id}`, undefined);
  }

  pollStories(stories, approval) {
    const next = new Map(stories.map(({ id, text }) => [id, text]));
    for (const id of this.stories.keys()) {
      if (next.has(id)) continue;
      if (this.airs(id)) this.cells.set(`approved ${id}`, true);
      this.cells.delete(`waits ${id}`);
    }
    for (const id of next.keys())
      if (approval && !this.stories.has(id) && !this.get(`approved ${id}`) && !this.get(`removed ${id}`))
        this.cells.set(`waits ${id}`, true);
    this.stories = next;
  }

  /** Another name brings all of its row; otherwise only what changed is written. A role that is left out is none. */
  pollGuest({ title, subtitle }) {
    const before = this.said.guest;
    const role = subtitle ?? (before?.subtitle === undefined ? undefined : '');
    if (title !== before?.title) this.feed('title', title);
    this.said.guest = { title, subtitle: role };
    if (role !== undefined && (title !== before?.title || role !== before.subtitle))
      this.feed('subtitle', this.isSheetsGuestUp ? role : this.get('subtitle'));
  }

  pollValues(values) {
    const before = this.said.values;
    for (const name of Object.keys({ ...before, ...values }))
      if (values[name] !== before[name]) this.feed(`variable ${name}`, values[name]);
    this.said.values = values;
  }

  pollStatus(status) {
    if (status !== this.said.status) this.feed('status', status);
    this.said.status = status;
  }

  /** A role from the sheet belongs to the sheet's guest, and to nobody whom a person has put up instead. */
  get isSheetsGuestUp() {
    return [this.said.guest.title, ''].includes(this.get('title'));
  }

  airs = (id) => this.stories.has(id) && !this.get(`removed ${id}`) && !this.get(`waits ${id}`);
  scoreKey = (team, teams = this.get('teams')) => `score ${team} ${[...teams].sort().join('')}`;

  named(what) {
    const own = [...this.cells].filter(([key, value]) => key.startsWith(`${what} `) && value !== undefined);
    return Object.fromEntries(own.map(([key, value]) => [key.slice(what.length + 1), value]));
  }

  get picture() {
    const [home, away] = this.get('teams');
    const fed = [...this.stories].filter(([id]) => this.airs(id));
    return {
      items: {
        ...this.named('typed'),
        ...Object.fromEntries(fed.map(([id, text]) => [id, this.get(`correction ${id}`) ?? text])),
      },
      waiting: Object.keys(this.named('waits')).sort(),
      card: this.get('text') ?? `${this.get('title')}, ${this.get('subtitle')}`,
      board: `${home} ${this.get(this.scoreKey(home)) ?? 0}-${this.get(this.scoreKey(away)) ?? 0} ${away} ${this.get('status')}`,
      variables: this.named('variable'),
    };
  }
}
