/**
 * GLPK behind a synchronous call. Its WebAssembly loads only asynchronously, and a top-level await
 * would shut out `require`. So it starts to load with this module, and a call that comes before it
 * is ready, such as a script's first `solve()`, is answered by a copy on another thread.
 */
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import createGlpk, { type GLPK, type LP, type Result } from "glpk.js/node";
import { messageOf } from "../../errors.js";
import { SolverError } from "./menu-problem.js";

/** GLPK's own codes, which glpk.js has only on a loaded solver. */
export const GLP = { MAX: 2, LO: 2, UP: 3, DB: 4, FX: 5, FEAS: 2, NOFEAS: 4, OPT: 5 } as const;

interface GlpkOptions {
  /** An LP that needs more pivots fails. Unlike a limit on time, this one is repeatable. */
  readonly pivots: number;
}

type Answer = { result: Result["result"] } | { error: string };
type Solve = (lp: LP, options: GlpkOptions) => Answer;

/** A thread that has not loaded GLPK by then has died, which a blocked caller cannot hear. */
const THREAD_START_MS = 120_000;

let solve: Solve | undefined;

/** Code that can wait should, since that saves the thread. If loading fails, the call says why. */
export const glpkLoaded: Promise<void> = createGlpk().then(
  (glpk) => void (solve = (lp, options) => answerWith(glpk, lp, options)),
  (error: unknown) => void (solve = () => ({ error: loadFailure(error) })),
);

export function solveWithGlpk(lp: LP, options: GlpkOptions): Result["result"] {
  const answer = (solve ??= solverOnThread())(lp, options);
  if ("error" in answer) throw new SolverError(answer.error);
  return answer.result;
}

/**
 * The thread is given this function's text, so it must use nothing outside itself. That includes
 * the helper in which tsx wraps every named inner function, so the callback is a method.
 */
function answerWith(glpk: GLPK, lp: LP, { pivots }: GlpkOptions): Answer {
  // The callback is the only limit on pivots that glpk.js offers.
  const limit = {
    each: pivots,
    call(reached: unknown): void {
      const { status } = reached as Result["result"];
      if (status === glpk.GLP_OPT || status === glpk.GLP_NOFEAS) return;
      throw new Error(`the LP solver stopped with status ${status}`);
    },
  };
  try {
    return { result: glpk.solve(lp, { msglev: glpk.GLP_MSG_OFF, cb: limit }).result };
  } catch (error) {
    return { error: error instanceof Error ? error.message : String(error) };
  }
}

function loadFailure(error: unknown): string {
  return (
    `the LP solver cannot start: ${messageOf(error)}. Under a limit on virtual memory ` +
    "(ulimit -v), start Node with --disable-wasm-trap-handler"
  );
}

/** Each answer, the first of which says whether GLPK loaded, is posted and then signalled. */
const THREAD = `
  const { workerData: { url, port, signal } } = require("node:worker_threads");
  const answerWith = ${answerWith.toString()};
  const post = (answer) => {
    port.postMessage(answer);
    Atomics.store(signal, 0, 1);
    Atomics.notify(signal, 0);
  };
  // The caller is blocked, and would never hear that this thread had died.
  process.on("uncaughtException", (error) => post({ error: String(error) }));
  import(url).then((glpk) => glpk.default()).then(
    (glpk) => {
      port.on("message", ([lp, options]) => post(answerWith(glpk, lp, options)));
      post({});
    },
    (error) => post({ error: String(error) }),
  );
`;

function solverOnThread(): Solve {
  const url = pathToFileURL(createRequire(import.meta.url).resolve("glpk.js/node")).href;
  const { port1, port2: port } = new MessageChannel();
  const signal = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const workerData = { url, port, signal };
  const thread = new Worker(THREAD, { eval: true, workerData, transferList: [port], execArgv: [] });
  thread.unref();
  void glpkLoaded.then(() => thread.terminate());

  const nextAnswer = (timeoutMs: number): Answer => {
    // The signal for the answer before may wake this wait too, so it ends only once the flag is set.
    while (Atomics.wait(signal, 0, 0, timeoutMs) === "ok");
    Atomics.store(signal, 0, 0);
    return (receiveMessageOnPort(port1)?.message ?? {
      error: "its thread did not start",
    }) as Answer;
  };
  const loading = nextAnswer(THREAD_START_MS);
  if ("error" in loading) return () => ({ error: loadFailure(loading.error) });
  return (lp, options) => {
    port1.postMessage([lp, options]);
    return nextAnswer(Infinity);
  };
}
