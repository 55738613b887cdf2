import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { InputError } from "../../../shared/errors.js";
import { connectRedis } from "../../../shared/redis/connect.js";
import { describeUrl, givenUrl, redisOptions, requiredUrl } from "../../../shared/redis/url.js";
import { closedPort, startRedis } from "../../support/redis.js";
import { scratchFolder, sextant } from "../../support/sextant.js";

describe("a Redis URL", () => {
  it("gives the host, port, database, user, password and TLS", () => {
    expect(redisOptions("rediss://ann:p%40ss@db.example:7000/2")).toMatchObject({
      host: "db.example",
      port: 7000,
      db: 2,
      username: "ann",
      password: "p@ss",
      tls: { servername: "db.example" },
    });
    expect(redisOptions("redis://[::1]")).toMatchObject({ host: "::1", port: 6379, db: 0 });
    expect(redisOptions("unix:///a%20b/redis.sock").path).toBe("/a b/redis.sock");
  });

  it("is described without its password", () => {
    expect(describeUrl("redis://ann:se@cret@db.example:1/2")).toBe("redis://db.example:1/2");
  });

  it.each([
    "http://:secret@db.example",
    "redis://:secret#1@db.example",
    "redis://ann:1/secret@db.example",
    "redis://:secret%@db.example",
    "redis://db.example?password=secret",
    ":secret@db.example",
  ])("is refused without being quoted when it is %s", (url) => {
    expect(() => redisOptions(url)).toThrow(InputError);
    expect(() => redisOptions(url)).not.toThrow(/secret/);
  });

  it("comes from the flag, or else from the environment", () => {
    vi.stubEnv("SEXTANT_REDIS_URL", "redis://b.example");
    expect(givenUrl("redis://a.example")).toBe("redis://a.example");
    expect(givenUrl(true)).toBe("redis://b.example");
    vi.stubEnv("SEXTANT_REDIS_URL", "");
    expect(() => requiredUrl(undefined, "sextant serve")).toThrow(/serve needs a Redis/);
  });
});

describe("connecting", () => {
  let redis;
  beforeAll(async () => void (redis = await startRedis({ password: "se/cret#" })));
  afterAll(() => redis.stop());

  it("works with a password, and again after a restart", async () => {
    await redis.restart();
    expect(await redis.client.ping()).toBe("PONG");
  });

  it("does not blame the server for a long computation in this thread", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    const connecting = connectRedis(redis.url);
    vi.advanceTimersByTime(60_000);
    vi.useRealTimers();
    const client = await connecting;
    expect(await client.ping().finally(() => client.disconnect())).toBe("PONG");
  });

  it("says when the password is wrong or missing", async () => {
    const address = `127.0.0.1:${redis.port}`;
    await expect(connectRedis(`redis://:guess@${address}`)).rejects.toThrow(
      `Cannot use the Redis at redis://${address}: it refused the password.`,
    );
    await expect(connectRedis(`redis://${address}`)).rejects.toThrow(/needs a password/);
  });

  it("names an address where nothing listens", async () => {
    const url = `redis://127.0.0.1:${await closedPort()}`;
    await expect(connectRedis(url)).rejects.toThrow(`${url}: nothing is listening there`);
  });

  it("speaks TLS to rediss://, and only to a server that it trusts", async () => {
    const folder = scratchFolder();
    const [key, certificate] = [join(folder, "key.pem"), join(folder, "certificate.pem")];
    const request = "req -x509 -nodes -newkey ec -pkeyopt ec_paramgen_curve:P-256 -subj /CN=test";
    const rest = ["-addext", "subjectAltName=IP:127.0.0.1", "-keyout", key, "-out", certificate];
    execFileSync("openssl", [...request.split(" "), ...rest], { stdio: "ignore" });
    const port = await closedPort();
    const secure = await startRedis({
      settings: [
        ...["--tls-port", String(port), "--tls-auth-clients", "no"],
        ...["--tls-key-file", key, "--tls-cert-file", certificate],
      ],
    });
    onTestFinished(secure.stop);
    const url = `rediss://127.0.0.1:${port}`;
    await expect(connectRedis(url)).rejects.toThrow(/NODE_EXTRA_CA_CERTS/);
    const env = { ...process.env, NODE_EXTRA_CA_CERTS: certificate };
    expect((await sextant(["check-agent", "myopic", "--redis", url], { env })).code).toBe(0);
  });
});
