/** The books of an A* search over numbered states. They are reused, since a picture needs many searches. */
export class Search {
  private static shared = new Search(0);

  /** That of the state last taken. */
  priority = 0;
  private readonly costs: Float32Array;
  private readonly parents: Int32Array;
  /** The round in which each state was reached; negative once it has been taken. */
  private readonly rounds: Int32Array;
  private round = 0;
  private readonly states: number[] = [];
  private readonly priorities: number[] = [];

  private constructor(size: number) {
    this.costs = new Float32Array(size);
    this.parents = new Int32Array(size);
    this.rounds = new Int32Array(size);
  }

  static begin(size: number): Search {
    if (Search.shared.costs.length < size) Search.shared = new Search(size);
    const search = Search.shared;
    search.round++;
    search.states.length = search.priorities.length = 0;
    return search;
  }

  cost(state: number): number {
    return this.costs[state];
  }

  offer(state: number, cost: number, priority: number, parent: number): void {
    const { states, priorities, rounds, round } = this;
    if (rounds[state] === -round || (rounds[state] === round && this.costs[state] <= cost)) return;
    rounds[state] = round;
    this.costs[state] = cost;
    this.parents[state] = parent;
    let index = states.length;
    for (
      let above = (index - 1) >> 1;
      index > 0 && priorities[above] > priority;
      index = above, above = (index - 1) >> 1
    ) {
      states[index] = states[above];
      priorities[index] = priorities[above];
    }
    states[index] = state;
    priorities[index] = priority;
  }

  /** The most promising state not yet taken, or -1. */
  take(): number {
    while (this.states.length > 0) {
      const state = this.states[0];
      this.priority = this.priorities[0];
      this.removeFirst();
      if (this.rounds[state] !== this.round) continue;
      this.rounds[state] = -this.round;
      return state;
    }
    return -1;
  }

  pathTo(state: number): number[] {
    const path = [];
    for (let each = state; each >= 0; each = this.parents[each]) path.push(each);
    return path.toReversed();
  }

  private removeFirst(): void {
    const { states, priorities } = this;
    const state = states.pop() ?? 0;
    const priority = priorities.pop() ?? 0;
    if (states.length === 0) return;
    let index = 0;
    for (let below = 1; below < states.length; index = below, below = index * 2 + 1) {
      if (priorities[below + 1] < priorities[below]) below++;
      if (priorities[below] >= priority) break;
      states[index] = states[below];
      priorities[index] = priorities[below];
    }
    states[index] = state;
    priorities[index] = priority;
  }
}
