import querystring from "node:querystring";
import { decodeHTMLStrict } from "entities/decode";
import type { Tokens } from "marked";

export interface Address {
  /** With its percent signs decoded. The other two are as written, with their `?` and `#`. */
  readonly name: string;
  readonly query: string;
  readonly fragment: string;
}

/** An address may hold entities, unless it is itself the link's text. */
export function hrefOf(token: Tokens.Link | Tokens.Image): string {
  return "autolink" in token && token.autolink ? token.href : decodeHTMLStrict(token.href);
}

export function parseAddress(href: string): Address {
  const [, name = "", query = "", fragment = ""] = /^([^?#]*)([^#]*)(.*)$/s.exec(href) ?? [];
  return { name: querystring.unescape(name), query, fragment };
}
