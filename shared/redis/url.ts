/** A Redis URL may hold a password, so messages show only `describeUrl` of it. */
import type { RedisOptions } from "ioredis";
import { InputError } from "../errors.js";

/** Holds a URL without showing it in a list of processes, as a command line would. */
export const URL_VARIABLE = "SEXTANT_REDIS_URL";

const DEFAULT_PORT = 6379;
const FORMS = "redis://[[USER]:PASSWORD@]HOST[:PORT][/DB], rediss://… for TLS, or unix:///PATH";

/** The URL after `--redis`, or else the one in the environment, checked. */
export function givenUrl(flag: string | boolean | undefined): string | undefined {
  const url = typeof flag === "string" ? flag : process.env[URL_VARIABLE] || undefined;
  if (url !== undefined) redisOptions(url);
  return url;
}

/** The same, where there is no doing without. `user` starts the message: "sextant serve". */
export function requiredUrl(flag: string | boolean | undefined, user: string): string {
  const url = givenUrl(flag);
  if (url !== undefined) return url;
  throw new InputError(`${user} needs a Redis: give --redis URL, or set ${URL_VARIABLE}.`);
}

/** What ioredis, or BullMQ, needs to reach the URL. */
export function redisOptions(url: string): RedisOptions {
  try {
    return { ...addressOf(new URL(url)), protocol: 2, maintNotifications: "disabled" };
  } catch {
    // Nobody can tell which part of a malformed URL is the password.
    const harmless = /^[\w./-]*(:\d+)?$/.test(url);
    const subject = harmless ? `"${url}" is not a Redis URL` : "The Redis URL is malformed";
    const hint = harmless
      ? "A scenario goes before --redis."
      : "In a password, write # / ? % as %23 %2F %3F %25.";
    throw new InputError(`${subject}. Write ${FORMS}. ${hint}`);
  }
}

/** The URL without its user and password. */
export function describeUrl(url: string): string {
  const { protocol, host, pathname } = new URL(url);
  return `${protocol}//${host}${pathname}`;
}

function addressOf(url: URL): RedisOptions {
  const { protocol, hostname, pathname } = url;
  if (url.search !== "" || url.hash !== "") throw new URIError();
  if (protocol === "unix:" && hostname === "" && /^\/./.test(pathname)) {
    return { path: decodeURIComponent(pathname) };
  }
  if (!/^rediss?:$/.test(protocol) || hostname === "" || !/^(\/\d*)?$/.test(pathname)) {
    throw new URIError();
  }
  const host = hostname.replace(/^\[|\]$/g, "");
  const isAddress = /^[\d.]+$|:/.test(host);
  return {
    host,
    port: Number(url.port || DEFAULT_PORT),
    db: Number(pathname.slice(1)),
    username: decodeURIComponent(url.username) || undefined,
    password: decodeURIComponent(url.password) || undefined,
    // Hosted servers choose their certificate by the name, which Node does not send unasked.
    tls: protocol === "rediss:" ? { servername: isAddress ? undefined : host } : undefined,
  };
}
