import type { Settings } from "../engine/inputs.ts";
import { safelyDecoded } from "../language/sources.ts";
import { hrefOf } from "../render/outline.ts";

/** What the address bar holds after its `#`: `2-drives:P_rot?2-drives:Q=120+kN`. Saved links depend on this form. */
export interface Address {
  /** The id of a notebook, of a cell (`notebook:name`) or of a heading (`notebook::heading`); empty for the start. */
  readonly anchor: string;
  /** The changed inputs; absent where the link says nothing of them. */
  readonly settings?: Settings;
}

export function parseAddress(hash: string): Address {
  const [, anchor, query] = /^#?([^?]*)(?:\?(.*))?$/s.exec(hash)!;
  return {
    anchor: safelyDecoded(anchor),
    settings: query === undefined ? undefined : Object.fromEntries(new URLSearchParams(query)),
  };
}

export function formatAddress({ anchor, settings }: Address): string {
  const query = settings && `?${new URLSearchParams(settings)}`.replace(/%(?:3A|2F)/g, decodeURIComponent);
  return hrefOf(anchor) + (query ?? "");
}
