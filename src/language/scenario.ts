/**
 * A scenario is the file `scenarios/NAME.txt` in a book's folder. Saved files depend on this form:
 *
 *   line = [[chapter ":"] input "=" value] ["#" comment]
 */
export interface Scenario {
  /** The path of the book's folder; empty for the folder that was given. */
  readonly book: string;
  readonly name: string;
  readonly text: string;
  /** Why the file cannot be read; its text is then empty. */
  readonly unreadable?: string;
}

/** The scenarios of what was loaded, as plain JSON: the server sends it, and an export carries it. */
export interface Scenarios {
  readonly all: readonly Scenario[];
  /** Where one chapter was loaded: the names of the inputs in each notebook of its book, by the notebook's id. */
  readonly bookInputs?: Readonly<Record<string, readonly string[]>>;
  /** Why a folder of scenarios cannot be listed. */
  readonly faults?: readonly string[];
}

/** Makes, edits, renames or deletes a scenario. It is refused if the file is no longer as `before` has it. */
export interface ScenarioChange {
  readonly before?: Scenario;
  readonly after?: Scenario;
}

/** A line that holds more than a comment. One that is no setting has neither name nor value. */
export interface ScenarioLine {
  /** Counted from 1. */
  readonly line: number;
  readonly name?: string;
  readonly value?: string;
  /** With the spaces before it. */
  readonly comment: string;
}

const SCENARIO_FOLDER = "scenarios";
export const SCENARIO_BYTES = 1_000_000;

/** File systems allow 255 bytes, the extension included. */
const NAME_BYTES = 200;

export function scenarioFolder(book: string): string {
  return book ? `${book}/${SCENARIO_FOLDER}` : SCENARIO_FOLDER;
}

export function scenarioPath({ book, name }: Pick<Scenario, "book" | "name">): string {
  return `${scenarioFolder(book)}/${name}.txt`;
}

export function parseScenario(text: string): ScenarioLine[] {
  return text.split("\n").flatMap((whole, index): ScenarioLine[] => {
    const code = whole.slice(0, commentStart(whole)).trimEnd();
    if (code === "") return [];
    const equals = code.indexOf("=");
    const [name, value] = [code.slice(0, Math.max(0, equals)).trim(), code.slice(equals + 1).trim()];
    return [{ line: index + 1, comment: whole.slice(code.length), ...(name && { name: unquoted(name), value }) }];
  });
}

/** Gives an input a value, on its line or a new one; with no value, removes the line. Comments stay. */
export function withSetting(text: string, old: ScenarioLine | undefined, name: string, value?: string): string {
  const setting = value === undefined ? "" : settingLine(old?.name ?? name, value);
  if (!old) return setting ? `${text}${/(^|\n)$/.test(text) ? "" : "\n"}${setting}\n` : text;
  const line = (setting + old.comment).trim();
  return text
    .split("\n")
    .toSpliced(old.line - 1, 1, ...(line ? [line] : []))
    .join("\n");
}

/** Why a scenario cannot be saved under a name, on any system that the book may be copied to. */
export function whyNotNamed({ before, after }: ScenarioChange, all: readonly Scenario[]): string | undefined {
  if (!after || after.name === before?.name) return undefined;
  const { book, name } = after;
  if (name.trim() === "") return "A scenario needs a name: type one.";
  if (/[\\/:*?"<>|\p{Cc}\p{Surrogate}]/u.test(name))
    return 'The name is also the file’s, so it cannot hold \\ / : * ? " < > |: leave them out.';
  if (/^[.\s]|[.\s]$/.test(name)) return "A name cannot start or end with a dot or a space: leave it out.";
  if (/^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(name)) return `Windows reserves the name ${name}: choose another.`;
  if (new TextEncoder().encode(name).length > NAME_BYTES) return "This name is too long for a file: shorten it.";
  const taken = all.find((each) => each.book === book && each.name !== before?.name && fold(each.name) === fold(name));
  return taken && `There is already a scenario named ${taken.name}: choose another name, or edit that one.`;
}

export function isSameScenario(a: Scenario, b: Scenario | undefined): boolean {
  return a.book === b?.book && a.name === b.name;
}

/** A chapter's name may hold the signs that a line gives a meaning to. Such a name is quoted, with them escaped. */
function settingLine(name: string, value: string): string {
  return `${/[#="]/.test(name) ? JSON.stringify(name).replaceAll("=", "\\u003d") : name} = ${value}`;
}

function unquoted(name: string): string {
  try {
    return name.startsWith('"') ? JSON.parse(name) : name;
  } catch {
    return name;
  }
}

function commentStart(line: string): number {
  let quoted = false;
  for (let at = 0; at < line.length; at++) {
    if (quoted && line[at] === "\\") at++;
    else if (line[at] === '"') quoted = !quoted;
    else if (line[at] === "#" && !quoted) return at;
  }
  return line.length;
}

/** Windows and macOS take two names that differ only so for one file. */
function fold(name: string): string {
  return name.normalize("NFC").toLowerCase();
}
