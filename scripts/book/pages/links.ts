import path from "node:path";
import querystring from "node:querystring";
import { parseAddress } from "../../course/markdown/addresses.ts";
import { FileError } from "../../system/errors.ts";
import { isFile, isFolder } from "../../system/files.ts";
import { copiesOf } from "../output/copies.ts";
import { type SiteFile, urlOf } from "../output/files.ts";
import type { Entry } from "./outline.ts";
import type { Objection } from "./privacy.ts";

export interface LinkContext {
  readonly root: string;
  /** The page for each source file, and null where --chapters leaves it out. */
  readonly pages: ReadonlyMap<string, Entry | null>;
  readonly objection: Objection;
  /** A handout may refer to chapters that have not been given out. */
  readonly isWithheld: (file: string) => boolean;
}

/** A link to a heading, which can be checked only when every page has been read. */
export interface AnchorLink {
  readonly file: string;
  readonly line: number;
  readonly href: string;
  readonly target: Entry;
  readonly id: string;
}

export interface Resolved {
  readonly url?: string;
  readonly anchor?: AnchorLink;
  /** A file that is no page, and so is copied into the site. */
  readonly copy?: { readonly source: string; readonly files: readonly SiteFile[] };
}

const ELSEWHERE: RegExp = /^([a-z][a-z0-9+.-]*:|[\\/]{2})/i;

export function pagesBySource(
  all: readonly Entry[],
  shown: readonly Entry[],
): LinkContext["pages"] {
  const included = new Set(shown);
  return new Map(
    all.flatMap((entry) =>
      [entry.file, path.dirname(entry.file), entry.exercise?.answerFile]
        .filter((source) => source !== undefined)
        .filter((source) => entry.kind !== "appendix" || source === entry.file)
        .map((source) => [source, included.has(entry) ? entry : null] as const),
    ),
  );
}

function locate(href: string, page: string, root: string): string {
  const { name } = parseAddress(href);
  // As on a git host, a leading slash means the course's own folder.
  const base = name.startsWith("/") ? root : path.dirname(page);
  return name === "" ? page : path.resolve(path.join(base, name));
}

function copied(
  source: string,
  href: string,
  context: LinkContext,
  fault: (why: string) => Error,
): Resolved {
  if (isFolder(source)) throw fault("is a folder. Name a file in it");
  if (!isFile(source)) throw fault("leads nowhere. Correct it");
  const objection = context.objection(source);
  if (objection) throw fault(`cannot go in the book: ${objection}`);
  const files = copiesOf(source, context.root);
  const { query, fragment } = parseAddress(href);
  return { url: urlOf(files[0][0]) + query + fragment, copy: { source, files } };
}

export function resolveLink(
  href: string,
  file: string,
  line: number,
  context: LinkContext,
): Resolved {
  const fault = (why: string): Error => new FileError(file, `The link to ${href} ${why}.`, line);
  if (/^(https?:|mailto:|tel:|\/\/)/i.test(href)) return { url: href.replace(/^\/\//, "https://") };
  if (ELSEWHERE.test(href))
    throw fault("cannot be followed. Use https:, mailto: or a relative path");
  const source = locate(href, file, context.root);
  const target = context.pages.get(source);
  if (target === null || (target === undefined && context.isWithheld(source))) return {};
  if (target === undefined) return copied(source, href, context, fault);
  const { query, fragment } = parseAddress(href);
  const url = urlOf(target.name) + query;
  const id = querystring.unescape(fragment.slice(1)).normalize().toLowerCase();
  return id === "" ? { url } : { url: `${url}#${id}`, anchor: { file, line, href, target, id } };
}

export function resolveImage(
  href: string,
  file: string,
  line: number,
  context: LinkContext,
): Resolved {
  const fault = (why: string): Error => new FileError(file, `The image ${href} ${why}.`, line);
  if (/^data:image\//i.test(href)) return { url: href };
  if (ELSEWHERE.test(href)) {
    throw fault("is on another host, and the book must work offline. Save it beside this file");
  }
  return copied(locate(href, file, context.root), href, context, fault);
}

export function brokenAnchors(
  links: readonly AnchorLink[],
  ids: ReadonlyMap<Entry, ReadonlySet<string>>,
): readonly FileError[] {
  return links
    .filter(({ target, id }) => ids.get(target)?.has(id) === false)
    .map(({ file, line, href }) => {
      const reason = `The link to ${href} names a heading that the page does not have. Correct it.`;
      return new FileError(file, reason, line);
    });
}
