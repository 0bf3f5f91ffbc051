import { appendTo } from '../source/multimap.js';

/** Sorts files into groups, so that two files that share an edit, directly or through others, are in one. */
export class Ties {
  private readonly leaders = new Map<string, string>();

  tie(one: string, other: string): void {
    const [from, to] = [this.leaderOf(other), this.leaderOf(one)];
    if (from !== to) this.leaders.set(from, to);
  }

  groupsOf(paths: Iterable<string>): string[][] {
    const groups = new Map<string, string[]>();
    for (const path of paths) appendTo(groups, this.leaderOf(path), path);
    return [...groups.values()];
  }

  private leaderOf(key: string): string {
    let leader = key;
    while (this.leaders.has(leader)) leader = this.leaders.get(leader)!;
    if (leader !== key) this.leaders.set(key, leader);
    return leader;
  }
}
