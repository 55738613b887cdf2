import { existsSync, mkdtempSync, statSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { startPrivateRedis } from "../../infra/private-redis.js";
import { connectRedis } from "../../shared/redis/connect.js";
import { redisOptions } from "../../shared/redis/url.js";
import { scratchFolder } from "../support/sextant.js";

describe("a private Redis", () => {
  it("opens no port, and leaves neither process nor folder", async () => {
    const server = await startPrivateRedis();
    const redis = await connectRedis(server.url);
    const info = await redis.info("server");
    redis.disconnect();
    const { mode } = statSync(dirname(redisOptions(server.url).path));
    await server.stop();
    expect(mode & 0o777).toBe(0o700);
    expect(info).toMatch(/tcp_port:0\b/);
    expect(() => process.kill(Number(/process_id:(\d+)/.exec(info)[1]), 0)).toThrow(/ESRCH/);
    expect(existsSync(dirname(redisOptions(server.url).path))).toBe(false);
  });

  it.each([
    ["relative", (folder) => relative(".", folder)],
    ["missing", (folder) => join(folder, "missing")],
    ["too long for a socket", (folder) => mkdtempSync(join(folder, "x".repeat(120)))],
  ])("starts when TMPDIR is %s", async (_, tmpdirIn) => {
    vi.stubEnv("TMPDIR", tmpdirIn(scratchFolder()));
    const server = await startPrivateRedis();
    onTestFinished(server.stop);
    const redis = await connectRedis(server.url);
    expect(await redis.ping().finally(() => redis.disconnect())).toBe("PONG");
  });

  it("says how to install a missing redis-server", async () => {
    vi.stubEnv("PATH", scratchFolder());
    await expect(startPrivateRedis()).rejects.toThrow(/redis-server is not .* install redis/);
  });
});
