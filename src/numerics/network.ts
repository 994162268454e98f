import { requireFinite } from "./attempt.ts";
import { spend } from "./budget.ts";
import { EvaluationError } from "./errors.ts";

export interface Schedule {
  /** The duration of the critical path. */
  length: number;
  /** The earliest start of each job. */
  starts: number[];
  /** How long each job can be late without delaying the end; exactly 0 on a critical path. */
  slack: number[];
}

type Label = number | string;

interface Milestone {
  label: Label;
  /** The jobs that start here. */
  leaving: number[];
  /** How many jobs that end here are not yet scheduled. */
  waiting: number;
  earliest: number;
  /** The longest path from here to the end. */
  remaining: number;
}

/** The critical path method, for jobs on arrows between events. */
export function schedule(from: readonly Label[], to: readonly Label[], durations: readonly number[]): Schedule {
  checkJobs(from, to, durations);
  spend(60 * durations.length);
  const events = new Map<Label, Milestone>();
  const tails = from.map((label) => eventOf(events, label));
  const heads = to.map((label) => eventOf(events, label));
  tails.forEach((tail, job) => {
    tail.leaving.push(job);
    heads[job].waiting++;
  });

  const order = [...events.values()].filter((event) => event.waiting === 0);
  let length = 0;
  for (const event of order) {
    length = Math.max(length, event.earliest);
    for (const job of event.leaving) {
      heads[job].earliest = Math.max(heads[job].earliest, event.earliest + durations[job]);
      if (--heads[job].waiting === 0) order.push(heads[job]);
    }
  }
  if (order.length < events.size) {
    throw new EvaluationError(
      `the jobs form a cycle through event ${eventOnCycle(tails, heads).label}: remove or reverse one of its jobs`,
    );
  }
  requireFinite([length], "the length of the schedule");

  for (const event of order.reverse()) {
    for (const job of event.leaving) event.remaining = Math.max(event.remaining, durations[job] + heads[job].remaining);
  }
  const starts = tails.map((tail) => tail.earliest);
  const slack = starts.map((start, job) => length - start - durations[job] - heads[job].remaining);
  return { length, starts, slack: slack.map((time) => (time > 1e-12 * length ? time : 0)) };
}

function checkJobs(from: readonly Label[], to: readonly Label[], durations: readonly number[]): void {
  if (from.length !== durations.length || to.length !== durations.length) {
    throw new EvaluationError(
      `there are ${from.length} start events, ${to.length} end events and ${durations.length} durations: give one of each for every job`,
    );
  }
  const negative = durations.findIndex((duration) => !(duration >= 0));
  if (negative >= 0) throw new EvaluationError(`job ${negative + 1} has a negative duration: make it zero or more`);
}

function eventOf(events: Map<Label, Milestone>, label: Label): Milestone {
  const event = events.get(label) ?? { label, leaving: [], waiting: 0, earliest: 0, remaining: 0 };
  events.set(label, event);
  return event;
}

/** An event that still waits may only lie after a cycle, but walking back from it must enter one. */
function eventOnCycle(tails: Milestone[], heads: Milestone[]): Milestone {
  const before = new Map<Milestone, Milestone>();
  tails.forEach((tail, job) => tail.waiting > 0 && before.set(heads[job], tail));
  let [event] = before.keys();
  for (let step = 0; step < before.size; step++) event = before.get(event) ?? event;
  return event;
}
