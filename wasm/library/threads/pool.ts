import { afterIdling, startThread } from "#host";
import { loadModule } from "../engine.js";
import type { Order, Report, Thread } from "./messages.js";

/** A wasm memory never shrinks, so an idle thread is ended to give it back. */
const idleMilliseconds = 5000;

export interface Employer {
  onReport(report: Report): void;
  onLost(): void;
}

const idle = new Set<Helper>();

/** A helper thread, which outlives a solve so that the next one need not wait for it. */
export class Helper {
  /** True from when its engine is loaded until it is lost. */
  ready = false;
  private thread?: Thread;
  private employer?: Employer;
  private ended = false;
  private cancelRetirement?: () => void;

  static hire(employer: Employer): Helper {
    const [helper = new Helper()] = idle;
    idle.delete(helper);
    helper.cancelRetirement?.();
    helper.employer = employer;
    return helper;
  }

  /** Starts threads for a solve that is still being prepared. */
  static standBy(count: number): void {
    while (idle.size < count) new Helper().release();
  }

  private constructor() {
    this.start().catch(() => this.lose());
  }

  private async start(): Promise<void> {
    const module = await loadModule();
    this.thread = startThread({
      onNews: (news) => {
        if (news.type === "ready") this.ready = !this.ended;
        else this.employer?.onReport(news);
      },
      onLost: () => this.lose(),
    });
    this.send({ type: "start", module });
  }

  send(order: Order): void {
    this.thread?.send(order);
  }

  release(): void {
    this.employer = undefined;
    if (this.ended) return;
    idle.add(this);
    this.cancelRetirement = afterIdling(idleMilliseconds, () => this.end());
  }

  end(): void {
    this.ended = true;
    this.ready = false;
    idle.delete(this);
    this.thread?.end();
  }

  private lose(): void {
    if (!this.ended) this.employer?.onLost();
    this.end();
  }
}
