import { unwrap } from "../engine.js";
import type { Solver } from "../solve/bindings.js";
import type { EngineOptions } from "../solve/engine-options.js";
import type { Outcome } from "../solve/outcome.js";
import type { Report } from "./messages.js";
import { Helper } from "./pool.js";

/** One share in hand and one waiting, so that a helper never waits for the lender. */
const leastDepth = 2;
const mostDepth = 64;
/** How long a waiting lender sleeps before it looks at its limits again. */
const napMilliseconds = 10;
/** After a share ends, the lender looks in often for this long, since the next may be short. */
const attentionMilliseconds = 12;

interface Loan {
  readonly id: number;
  readonly ticket: number;
  floor?: string;
}

interface Member {
  readonly helper: Helper;
  /** In the order in which the helper solves them. */
  loans: Loan[];
  depth: number;
  tookPart: boolean;
}

let ticketsIssued = 0;

/** The lender keeps the most, because it holds the whole search and a helper only a part. */
export function memoryShares(
  megabytes: number,
  threads: number,
): { lender: number; helper: number } {
  const lender = threads > 1 ? 0.75 * megabytes : megabytes;
  return { lender, helper: (megabytes - lender) / Math.max(threads - 1, 1) };
}

/** The helper threads of one solve, and the shares that its solver has lent them. */
export class Crew {
  private readonly members: Member[];
  private readonly inbox: (() => void)[] = [];
  private readonly counts = { subproblems: 0, nodes: 0 };
  private readonly warnings = new Set<string>();
  private wake?: () => void;
  private lastShareEnd = -Infinity;

  constructor(
    private readonly solver: Solver,
    private readonly options: EngineOptions,
    size: number,
  ) {
    this.members = Array.from({ length: size }, () => {
      const helper = Helper.hire({
        onReport: (report) => this.receive(() => this.takeReport(member, report)),
        onLost: () => this.receive(() => this.takeBackAll(member, "was lost")),
      });
      const member: Member = { helper, loans: [], depth: leastDepth, tookPart: false };
      return member;
    });
  }

  /** Between two steps: takes in the news, passes floors down, and keeps everyone busy. */
  tend(): void {
    const news = this.inbox.splice(0);
    for (const handle of news) handle();
    // The least step makes the search take the reports in.
    if (news.length > 0) unwrap(this.solver.advance(1));
    for (const member of this.members) {
      this.updateLoans(member);
      if (member.helper.ready) this.supply(member);
    }
    if (this.solver.waiting()) this.takeBackUnstarted();
  }

  /** True while a helper could run out of shares within one whole step of the lender. */
  needsAttention(): boolean {
    return performance.now() - this.lastShareEnd < attentionMilliseconds;
  }

  /** Resolves when a helper has something to say, or after a short while. */
  news(): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, napMilliseconds);
      this.wake = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }

  /** Adds the helpers' work to the lender's own outcome. */
  credit(outcome: Outcome): Outcome {
    const stats = {
      ...outcome.stats,
      subproblems: outcome.stats.subproblems + this.counts.subproblems,
      nodes: outcome.stats.nodes + this.counts.nodes,
      threads: 1 + this.members.filter((member) => member.tookPart).length,
    };
    return { ...outcome, stats, warnings: [...outcome.warnings, ...this.warnings] };
  }

  dismiss(): void {
    for (const { helper, loans } of this.members) {
      for (const { ticket } of loans) helper.send({ type: "cancel", ticket });
      helper.release();
    }
  }

  /** News waits for tend(), so that an error in handling it reaches the solve's caller. */
  private receive(handle: () => void): void {
    this.inbox.push(handle);
    this.wake?.();
  }

  private takeReport(member: Member, report: Report): void {
    const loan = member.loans.find(({ ticket }) => ticket === report.ticket);
    if (!loan) return;
    member.tookPart = true;
    this.counts.subproblems += report.subproblems;
    this.counts.nodes += report.nodes;
    unwrap(this.solver.report(loan.id, report.solution, report.status === "optimal"));
    if (report.status === "out-of-memory") {
      this.takeBackAll(member, "ran out of memory");
      member.helper.end();
    } else if (report.status === "optimal") {
      member.loans = member.loans.filter((other) => other !== loan);
      this.lastShareEnd = performance.now();
      // A helper that ran dry is being given shares shorter than a step, so it needs more.
      if (member.loans.length === 0) member.depth = Math.min(2 * member.depth, mostDepth);
    } else {
      member.depth = Math.max(member.depth - 1, leastDepth);
    }
  }

  private updateLoans(member: Member): void {
    member.loans = member.loans.filter((loan) => {
      const { ticket } = loan;
      const floor = this.solver.floorOf(loan.id);
      if (!floor) member.helper.send({ type: "cancel", ticket });
      else if (floor.join() !== loan.floor) member.helper.send({ type: "floor", ticket, floor });
      loan.floor = floor?.join();
      return floor;
    });
  }

  private supply({ helper, loans, depth }: Member): void {
    while (loans.length < depth) {
      const share = unwrap(this.solver.lend());
      if (!share) return;
      const ticket = ++ticketsIssued;
      loans.push({ id: share.id, ticket, floor: this.solver.floorOf(share.id)?.join() });
      helper.send({ type: "share", ticket, bytes: share.bytes, options: this.options });
    }
  }

  private takeBackUnstarted(): void {
    const busiest = this.members.reduce((a, b) => (b.loans.length > a.loans.length ? b : a));
    const loan = busiest.loans.length > 1 && busiest.loans.pop();
    if (!loan) return;
    busiest.helper.send({ type: "cancel", ticket: loan.ticket });
    unwrap(this.solver.recall(loan.id));
  }

  private takeBackAll(member: Member, fate: string): void {
    for (const { id } of member.loans.splice(0)) unwrap(this.solver.recall(id));
    this.warnings.add(`A helper thread ${fate}, and the solve went on without it`);
  }
}
