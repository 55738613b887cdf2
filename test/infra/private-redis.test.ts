import { existsSync } from "node:fs";
import { dirname } from "node:path";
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
    await server.stop();
    expect(info).toMatch(/tcp_port:0\b/);
    expect(() => process.kill(Number(/process_id:(\d+)/.exec(info)[1]), 0)).toThrow(/ESRCH/);
    expect(existsSync(dirname(redisOptions(server.url).path))).toBe(false);
  });

  it("says how to install a missing redis-server", async () => {
    onTestFinished(() => void vi.unstubAllEnvs());
    vi.stubEnv("PATH", scratchFolder());
    await expect(startPrivateRedis()).rejects.toThrow(/redis-server is not .* install redis/);
  });
});
