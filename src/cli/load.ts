import { compile } from "../compile/compile.ts";
import type { Cell, Program } from "../compile/program.ts";
import type { Data } from "../compile/value.ts";
import type { Inputs } from "../engine/evaluate.ts";
import { findInput, InputError, parseInput } from "../engine/inputs.ts";
import { gather } from "../language/gather.ts";
import { listNotebooks, openFolder, readerOf, type Folder } from "./folder.ts";
import { scenarioInputs } from "./scenarios.ts";
import { UsageError } from "./usage.ts";

/** The options of every command that takes a PATH. */
export interface LoadOptions {
  /** Each is `NAME=VALUE`. */
  readonly set?: readonly string[];
  readonly scenario?: string;
  readonly root?: string;
}

export interface Loaded {
  readonly folder: Folder;
  readonly program: Program;
  readonly inputs: Inputs;
}

export async function load(given: string, options: LoadOptions = {}): Promise<Loaded> {
  const folder = await openFolder(given, options.root);
  const entries = await listNotebooks(folder);
  if (entries.length === 0) throw new UsageError(`${given} holds no notebook: start one with workings new FILE.md`);
  const program = compile(await gather(entries, readerOf(folder)));
  const saved = options.scenario === undefined ? [] : await scenarioInputs(folder, program, options.scenario);
  const set = (options.set ?? []).map((setting) => readSetting(program, setting));
  return { folder, program, inputs: new Map([...saved, ...set]) };
}

function readSetting(program: Program, setting: string): [Cell, Data] {
  const equals = setting.indexOf("=");
  if (equals < 1) throw new UsageError(`--set ${setting}: write NAME=VALUE, as in --set Q=120kN`);
  try {
    const cell = findInput(program, setting.slice(0, equals));
    return [cell, parseInput(cell, setting.slice(equals + 1))];
  } catch (error) {
    throw error instanceof InputError ? new UsageError(`--set ${setting}: ${error.message}`) : error;
  }
}
