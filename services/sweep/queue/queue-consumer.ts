import { setMaxListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { WaitingError, Worker, type Job } from "bullmq";
import type { Redis } from "ioredis";
import { isRefusal } from "../../../shared/redis/refusals.js";
import { tidyUp } from "../../../shared/redis/wait.js";
import type { Order } from "../pool/order.js";
import type { PlayerPool } from "../pool/player-pool.js";
import { ActiveSweeps, QUEUE_PREFIX, type Notice } from "./active-sweeps.js";
import { DECLINED, type JobReturn, type RunJob } from "./job.js";

// Chosen, not tuned.
/** How many workers may die holding a job before that counts as a failed attempt. */
const MOST_STALLS = 5;
const RETRY_MS = 500;
/** A job is held this long before it is declined, so that it does not race round the queue. */
const DECLINE_MS = 200;
/** A worker counts as present for this long after it has said so, and says so thrice as often. */
const PRESENCE_MS = 6000;
/** The time that other workers get to find a new sweep. */
const GATHERING_MS = 1000;

export interface ConsumerSettings {
  readonly queue: string;
  readonly notice: Notice;
  readonly pool: PlayerPool;
  readonly equipment: Omit<Order, "request">;
  /** This worker's host and process. */
  readonly name: string;
  /** Hears why this machine cannot play the sweep. Without it, that is each run's failure. */
  readonly onUnfit?: (why: string) => void;
  readonly onRefusal: (error: Error) => void;
}

/** BullMQ asks for a job again at once when Redis answers with an error. This one waits. */
class BackingOffWorker extends Worker<RunJob, JobReturn> {
  protected override moveToActive(token: string, name?: string): Promise<Job<RunJob, JobReturn>> {
    return super.moveToActive(token, name).catch(async (error: unknown) => {
      await sleep(RETRY_MS);
      throw error;
    });
  }
}

/** A worker's service to one sweep. Runs play in the pool, so this process is free to renew locks. */
export class QueueConsumer {
  played = 0;
  private readonly sweeps: ActiveSweeps;
  private readonly worker: BackingOffWorker;
  private readonly presence: NodeJS.Timeout;
  private readonly joinedAt = performance.now();
  private readonly ending = new AbortController();
  private readonly inHand = new Set<Promise<unknown>>();

  constructor(
    redis: Redis,
    private readonly settings: ConsumerSettings,
  ) {
    const { queue, notice, pool, name, onRefusal } = settings;
    // Other errors are lost connections and locks: the job goes to another worker, or a new queue.
    const onError = (error: unknown): void => void (isRefusal(error) && onRefusal(error));
    this.sweeps = new ActiveSweeps(redis);
    const attend = (): void => void this.sweeps.attend(queue, name, PRESENCE_MS).catch(onError);
    attend();
    this.presence = setInterval(() => redis.status === "ready" && attend(), PRESENCE_MS / 3);

    const lockMs = Math.ceil(1000 * notice.lockSeconds);
    setMaxListeners(pool.size, this.ending.signal);
    this.worker = new BackingOffWorker(queue, (job) => this.hold(this.play(job)), {
      connection: redis,
      prefix: QUEUE_PREFIX,
      name,
      concurrency: pool.size,
      lockDuration: lockMs,
      stalledInterval: Math.ceil(lockMs / 4),
      maxStalledCount: MOST_STALLS,
      runRetryDelay: RETRY_MS,
    });
    this.worker.on("error", onError);
  }

  /** Stops the runs in progress, and hands their jobs back. */
  async end(): Promise<void> {
    clearInterval(this.presence);
    await this.worker.pause(true);
    this.ending.abort();
    await tidyUp(Promise.allSettled(this.inHand));
    await tidyUp(this.worker.close(true));
    await tidyUp(this.sweeps.leave(this.settings.queue, this.settings.name));
  }

  private async play(job: Job<RunJob, JobReturn>): Promise<JobReturn> {
    const { pool, equipment, notice, onUnfit } = this.settings;
    const { request, fresh, failedOn = [] } = job.data;
    const { signal } = this.ending;
    const { timeoutSeconds } = notice;
    if (await this.isBetterLeft(failedOn)) {
      await sleep(DECLINE_MS);
      return DECLINED;
    }
    const outcome = await pool.play({ request, ...equipment }, { fresh, timeoutSeconds, signal });
    const unfit = onUnfit && "error" in outcome && outcome.unfit;
    if (unfit) {
      await this.worker.pause(true);
      onUnfit(outcome.error);
    }
    if (unfit || signal.aborted) {
      await job.moveToWait(job.token).catch(() => {});
      throw new WaitingError();
    }
    this.played += 1;
    return outcome;
  }

  /** A worker that fails fast is the first to be free, and would otherwise use up a run's attempts. */
  private async isBetterLeft(failedOn: readonly string[]): Promise<boolean> {
    if (!failedOn.includes(this.settings.name)) return false;
    if (performance.now() - this.joinedAt < GATHERING_MS) return true;
    return this.sweeps.hasWorkerBesides(this.settings.queue, failedOn);
  }

  private hold(playing: Promise<JobReturn>): Promise<JobReturn> {
    this.inHand.add(playing);
    return playing.finally(() => this.inHand.delete(playing));
  }
}
