export const KEYWORDS: ReadonlySet<string> = new Set(
  "check import from as use with solve ode plot over draw show if then else and or not".split(" "),
);

/** The source of a pattern, which needs the flag `u`. */
export const NAME = String.raw`[\p{L}_][\p{L}\p{M}\p{Nd}_]*`;

const WHOLE_NAME = new RegExp(`^${NAME}$`, "u");

/** By its letters alone: a keyword passes too. */
export function isName(text: string): boolean {
  return WHOLE_NAME.test(text);
}

/** One spelling for names that look the same: the micro sign is the Greek μ. */
export function normaliseName(name: string): string {
  return name.normalize("NFC").replaceAll("µ", "μ");
}
