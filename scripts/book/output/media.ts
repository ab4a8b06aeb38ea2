import path from "node:path";

const MEDIA: ReadonlyMap<string, string> = new Map([
  [".png", "image/png"],
  [".jpg", "image/jpeg"],
  [".jpeg", "image/jpeg"],
  [".gif", "image/gif"],
  [".webp", "image/webp"],
  [".avif", "image/avif"],
  [".svg", "image/svg+xml"],
  [".pdf", "application/pdf"],
  [".mp3", "audio/mpeg"],
  [".mp4", "video/mp4"],
]);

const TEXT: ReadonlyMap<string, string> = new Map([
  [".html", "text/html; charset=utf-8"],
  [".css", "text/css; charset=utf-8"],
  [".js", "text/javascript; charset=utf-8"],
  [".csv", "text/csv; charset=utf-8"],
  [".json", "application/json"],
  [".txt", "text/plain; charset=utf-8"],
]);

/** The type of a picture, sound or document that a browser shows by itself. */
export function mediaType(name: string): string | undefined {
  return MEDIA.get(path.extname(name).toLowerCase());
}

export function contentType(name: string): string {
  return mediaType(name) ?? TEXT.get(path.extname(name)) ?? "application/octet-stream";
}
