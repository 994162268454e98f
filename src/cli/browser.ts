import { spawn } from "node:child_process";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import type { Readable, Writable } from "node:stream";

/** A blank tab, driven by the Chrome DevTools Protocol. */
export interface Tab {
  readonly send: <Result>(method: string, parameters?: object) => Promise<Result>;
  /** Runs our own code in it, and gives the awaited value. */
  readonly run: <Result>(code: string) => Promise<Result>;
}

interface Reply {
  readonly id?: number;
  readonly result?: unknown;
  readonly error?: { readonly message: string };
}

const USUAL_SECONDS = 180;

const FLAGS = [
  "--headless",
  "--remote-debugging-pipe",
  "--no-first-run",
  "--no-default-browser-check",
  "--disable-gpu",
  "--disable-dev-shm-usage",
  "--disable-extensions",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--no-proxy-server",
  "--host-resolver-rules=MAP * ~NOTFOUND",
  "--password-store=basic",
  "--use-mock-keychain",
];

/** Starts the browser with a profile of its own and no network, and ends it after `use` or after a time limit. */
export async function withTab<Result>(program: string, use: (tab: Tab) => Promise<Result>): Promise<Result> {
  const seconds = Number(process.env.WORKINGS_CHROME_TIMEOUT) || USUAL_SECONDS;
  const profile = await mkdtemp(path.join(tmpdir(), "workings-chrome-"));
  // Chrome refuses to start its sandbox as root.
  const flags = [...FLAGS, `--user-data-dir=${profile}`, ...(process.getuid?.() === 0 ? ["--no-sandbox"] : [])];
  const child = spawn(program, [...flags, "about:blank"], { stdio: ["ignore", "ignore", "pipe", "pipe", "pipe"] });
  let said = "";
  child.stderr!.on("data", (text) => (said = (said + text).slice(-400)));
  const ended = new Promise((resolve) => child.once("exit", resolve).once("error", resolve));
  let timer: NodeJS.Timeout | undefined;
  const failed = new Promise<never>((_, reject) => {
    const fail = (cause: string): void => reject(new Error(`${program} ${cause}`));
    const late = `did not finish in ${seconds} s: export a chapter at a time, or allow more seconds in WORKINGS_CHROME_TIMEOUT`;
    timer = setTimeout(fail, 1000 * seconds, late);
    void ended.then(() =>
      fail(`stopped before it had finished: name a working Chrome or Chromium in CHROME_PATH\n${said}`.trim()),
    );
  });
  const call = connect(child.stdio[3] as Writable, child.stdio[4] as Readable);
  try {
    const result = await Promise.race([openTab(call).then(use), failed]);
    await Promise.race([call("Browser.close").then(() => ended), failed]).catch(() => undefined);
    return result;
  } finally {
    clearTimeout(timer);
    child.kill("SIGKILL");
    await ended;
    for (const stream of child.stdio) stream?.destroy();
    await rm(profile, { recursive: true, force: true, maxRetries: 5 }).catch(() => undefined);
  }
}

type Call = <Result>(method: string, params?: object, sessionId?: string) => Promise<Result>;

async function openTab(call: Call): Promise<Tab> {
  const { targetId } = await call<{ targetId: string }>("Target.createTarget", { url: "about:blank" });
  const { sessionId } = await call<{ sessionId: string }>("Target.attachToTarget", { targetId, flatten: true });
  return {
    send: (method, parameters) => call(method, parameters, sessionId),
    async run<Result>(expression: string) {
      type Outcome = { result: { value: Result; description?: string }; exceptionDetails?: object };
      const options = { expression, awaitPromise: true, returnByValue: true };
      const { result, exceptionDetails } = await call<Outcome>("Runtime.evaluate", options, sessionId);
      if (exceptionDetails) throw new Error(`the browser failed: ${result.description}`);
      return result.value;
    },
  };
}

/** Messages are JSON, each ended by a zero byte. */
function connect(requests: Writable, replies: Readable): Call {
  const waiting = new Map<number | undefined, (reply: Reply) => void>();
  let [unfinished, count] = ["", 0];
  // A broken pipe means that the browser has ended, which is reported with its own last words.
  for (const pipe of [requests, replies]) pipe.on("error", () => undefined);
  replies.setEncoding("utf8").on("data", (text: string) => {
    const messages = text.split("\0");
    messages[0] = unfinished + messages[0];
    unfinished = messages.pop()!;
    for (const message of messages) {
      const reply: Reply = JSON.parse(message);
      waiting.get(reply.id)?.(reply);
      waiting.delete(reply.id);
    }
  });
  return <Result>(method: string, params = {}, sessionId?: string) =>
    new Promise<Result>((resolve, reject) => {
      waiting.set(++count, ({ result, error }) =>
        error ? reject(new Error(`the browser refused ${method}: ${error.message}`)) : resolve(result as Result),
      );
      requests.write(`${JSON.stringify({ id: count, method, params, sessionId })}\0`);
    });
}
