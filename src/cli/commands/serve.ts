import { toSettings } from "../../engine/inputs.ts";
import { openFolder } from "../folder.ts";
import { load, type LoadOptions } from "../load.ts";
import { startServer } from "../server/server.ts";
import { wholeNumber } from "../usage.ts";

export async function serve(given: string, options: LoadOptions & { port?: string }): Promise<number> {
  const port = options.port === undefined ? undefined : wholeNumber("--port", options.port, 0, 65535);
  const folder = await openFolder(given, options.root);
  const settings = options.set || options.scenario !== undefined ? toSettings((await load(given, options)).inputs) : {};
  const { url } = await startServer(folder, { port, settings });
  console.log(`Workings is serving ${given} at ${url}\nPress Ctrl+C to stop.`);
  return 0;
}
