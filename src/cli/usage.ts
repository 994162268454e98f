/** A command that cannot be carried out as it was given. It is shown as one line, and exits with 2. */
export class UsageError extends Error {}
