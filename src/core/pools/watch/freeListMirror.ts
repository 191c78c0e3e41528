// Keeps a copy of a free list's links, to tell from each write to them which cells join and which leave.
//
// Most writes say so at once: a push, a pop, a splice, an append. Some leave the list torn for a few steps, as
// when a cell becomes the head before it is linked to the rest. Those wait for the write that mends it. If none
// comes, as after the store is threaded anew, the list is walked from its head.

export interface Linked<Node> {
  isListed: boolean;
  /** The cell behind it when the list was last whole. */
  next?: Node;
}

export interface ListEvents<Node> {
  /** The cell that the head, or a cell's link, names in memory now. */
  follow(from: Node | undefined): Node | undefined;
  joined(node: Node): void;
  taken(node: Node): void;
  /** It is no longer on the list, but nobody took it. */
  dropped(node: Node): void;
}

/** A longer run of new cells is left to a walk of the whole list. */
const LONGEST_SPLICE = 64;
const MOST_TORN = 4;

export class FreeListMirror<Node extends Linked<Node>> {
  first: Node | undefined;
  private readonly events: ListEvents<Node>;
  /** The cells whose links differ from the copy. `undefined` stands for the head. */
  private torn: (Node | undefined)[] = [];

  constructor(events: ListEvents<Node>) {
    this.events = events;
  }

  get isTorn(): boolean {
    return this.torn.length > 0;
  }

  get isHeadTorn(): boolean {
    return this.torn.includes(undefined);
  }

  /** A cell's link has been written, or without a cell the head. */
  relinked(node?: Node): void {
    if (!this.isTorn && (node?.isListed === false || this.mend(node))) return;
    if (!node) this.torn = [undefined, ...this.torn.filter(Boolean)];
    else if (node.isListed && !this.torn.includes(node)) this.torn.push(node);
    if (this.torn.length > MOST_TORN) return void (this.torn.length = MOST_TORN + 1);
    this.torn = this.torn.filter((each) => (each?.isListed ?? true) && !this.mend(each));
    if (!node && this.isHeadTorn && !this.events.follow(undefined)) this.walk();
  }

  /** Takes the list as memory has it. */
  walk(): void {
    const { events } = this;
    const old = new Set<Node>();
    for (let node = this.first; node && !old.has(node); node = node.next) old.add(node);
    const now = new Set<Node>();
    for (let node = events.follow(undefined); node && !now.has(node); node = events.follow(node))
      now.add(node);
    for (const node of old) {
      if (now.has(node)) continue;
      node.isListed = false;
      events.dropped(node);
    }
    this.torn = [];
    this.link(undefined, [...now], undefined);
  }

  private mend(from: Node | undefined): boolean {
    const { events } = this;
    const old = from ? from.next : this.first;
    let rest = events.follow(from);
    // Nearly every write gives one cell back at the front.
    if (!from && rest && !rest.isListed && events.follow(rest) === old) {
      this.first = rest;
      this.join(rest, old);
      return true;
    }
    const added: Node[] = [];
    for (; rest && !rest.isListed; rest = events.follow(rest))
      if (added.includes(rest) || added.push(rest) > LONGEST_SPLICE) return false;
    if (rest === old) {
      // At the end of the list, a cell may still lead into the list it came from, or be about to be taken.
      if (!old && (added.length > 1 || (added.length > 0 && from && from === this.first))) return false;
      this.link(from, added, rest);
      return true;
    }
    if (!old || added.length > 0 || old.next !== rest || (from && from === this.first && !rest)) return false;
    old.isListed = false;
    if (from) from.next = rest;
    else this.first = rest;
    events.taken(old);
    return true;
  }

  private link(from: Node | undefined, nodes: Node[], rest: Node | undefined): void {
    if (from) from.next = nodes[0] ?? rest;
    else this.first = nodes[0] ?? rest;
    for (let index = 0; index < nodes.length; index++) this.join(nodes[index], nodes[index + 1] ?? rest);
  }

  private join(node: Node, next: Node | undefined): void {
    node.next = next;
    if (node.isListed) return;
    node.isListed = true;
    this.events.joined(node);
  }
}
