import type { MeshData, Problem } from "./types";

/** The server's refusal. The status is 0 when it could not be reached. */
export class ApiError extends Error {
  constructor(
    message: string,
    readonly status: number,
    readonly problems: Problem[] = [],
  ) {
    super(message);
  }
}

interface Options {
  /** Sent as JSON, or as it is if it is a file. */
  body?: unknown;
  signal?: AbortSignal;
}

// Lets the server tell this page's newer edits from those of another tab.
const page = crypto.randomUUID();

let folder: Record<string, string> = {};

/** From now on the server refuses this page's requests, with `otherFolder`, unless it has that folder open. */
export function bindToFolder(id: string): void {
  folder = { "Gbbg-Folder": id };
}

export const otherFolder = 412;

export async function send(path: string, { body, signal }: Options = {}): Promise<Response> {
  const isFile = body instanceof Blob;
  const response = await fetch(`/api/${path}`, {
    method: body === undefined ? "GET" : "POST",
    headers: { "Content-Type": isFile ? "application/octet-stream" : "application/json", "Gbbg-Page": page, ...folder },
    body: isFile || body === undefined ? body : JSON.stringify(body),
    signal,
  }).catch(() => {
    throw new ApiError("The editor's server does not answer. Is 'gbbg edit' still running?", 0);
  });
  if (!response.ok) {
    const refusal = (await response.json().catch(() => ({}))) as { message?: string; problems?: Problem[] };
    throw new ApiError(refusal.message ?? response.statusText, response.status, refusal.problems);
  }

  return response;
}

export async function ask<T>(path: string, options?: Options): Promise<T> {
  return (await (await send(path, options)).json()) as T;
}

interface MeshPacket<Info> {
  info: Info;
  mesh: MeshData;
}

/** Reads the length of a JSON header, the header, and then the vertices. */
export async function askMesh<Info>(path: string, options?: Options): Promise<MeshPacket<Info>> {
  const content = await (await send(path, options)).arrayBuffer();
  const length = new DataView(content).getUint32(0, true);
  const header = JSON.parse(new TextDecoder().decode(new Uint8Array(content, 4, length))) as Omit<MeshData, "vertices"> & {
    info: Info;
  };
  return { info: header.info, mesh: { ...header, vertices: content.slice(4 + length) } };
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Starts a request and returns what calls it off. Once called off, it reports neither a result nor a failure. */
export function latest<T>(
  work: (signal: AbortSignal) => Promise<T>,
  done: (result: T) => void,
  failed: (error: unknown) => void,
) {
  const controller = new AbortController();
  const unlessOutdated =
    <V>(report: (value: V) => void) =>
    (value: V) => {
      if (!controller.signal.aborted) {
        report(value);
      }
    };
  work(controller.signal).then(unlessOutdated(done), unlessOutdated(failed));
  return () => controller.abort();
}
