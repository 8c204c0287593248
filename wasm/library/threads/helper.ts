import { pause } from "#host";
import { adoptModule, loadEngine, unwrap } from "../engine.js";
import type { Counts, Floor } from "../solve/bindings.js";
import type { Assignment, News, Order } from "./messages.js";

const reportMilliseconds = 100;

/**
 * A helper thread's whole life: it solves the shares it is sent, one after another. Any error
 * ends the thread, and its lender takes the shares back.
 */
export function serveAsHelper(
  send: (news: News) => void,
  die: (error: unknown) => void,
): (order: Order) => void {
  const queue = new Map<number, Assignment & { floor?: Floor }>();
  let working = false;

  async function solveShare(share: Assignment & { floor?: Floor }): Promise<void> {
    const { ticket } = share;
    const engine = await loadEngine();
    const solver = unwrap(engine.borrowShare(share.bytes, share.options));
    let reported: Counts = { subproblems: 0, nodes: 0 };
    let nextReport = performance.now() + reportMilliseconds;
    for (let wanted = true; wanted && solver.running(); wanted = queue.has(ticket)) {
      if (share.floor) solver.raiseFloor(share.floor);
      unwrap(solver.advance(engine.stepWork));
      if (solver.improved() || !solver.running() || performance.now() >= nextReport) {
        const { solution, status, subproblems, nodes } = unwrap(solver.result());
        const counts = {
          subproblems: subproblems - reported.subproblems,
          nodes: nodes - reported.nodes,
        };
        send({ type: "report", ticket, solution, status, ...counts });
        reported = { subproblems, nodes };
        nextReport = performance.now() + reportMilliseconds;
      }
      await pause();
    }
    solver.delete();
  }

  async function work(): Promise<void> {
    working = true;
    for (const share of queue.values()) {
      await solveShare(share);
      queue.delete(share.ticket);
    }
    working = false;
  }

  return (order) => {
    if (order.type === "start") {
      adoptModule(order.module);
      loadEngine().then(() => send({ type: "ready" }), die);
    } else if (order.type === "share") {
      queue.set(order.ticket, order);
      if (!working) work().catch(die);
    } else if (order.type === "floor") {
      const share = queue.get(order.ticket);
      if (share) share.floor = order.floor;
    } else {
      queue.delete(order.ticket);
    }
  };
}
