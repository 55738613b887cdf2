// Programs that npm cannot supply. They are installed only where that needs no password.
import { spawnSync } from "node:child_process";

const works = (command, ...args) => spawnSync(command, args, { stdio: "ignore" }).status === 0;

const PYTHON_IMPORTS = "import redis, google.protobuf";
const MAC_CHROME = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";
const CHROMIUMS = ["chromium", "chromium-browser", "google-chrome", MAC_CHROME];

export const REDIS = {
  name: "redis-server",
  present: () => works("redis-server", "--version"),
  apt: ["redis-server"],
  homebrew: "brew install redis",
};

export const PYTHON = {
  name: "Python's redis and protobuf modules",
  present: () => ["python3", "/usr/bin/python3"].some((path) => works(path, "-c", PYTHON_IMPORTS)),
  apt: ["python3-redis", "python3-protobuf"],
  homebrew:
    "brew install python && python3 -m pip install --user --break-system-packages redis protobuf",
};

export const OPENSSL = {
  name: "openssl",
  present: () => works("openssl", "version"),
  apt: ["openssl"],
  homebrew: "brew install openssl",
};

export const PS = {
  name: "ps",
  present: () => works("ps", "-A"),
  apt: ["procps"],
  homebrew: "brew install procps",
};

export const CHROMIUM = {
  name: "Chromium",
  present: () =>
    [process.env.CHROMIUM_PATH, ...CHROMIUMS].some((path) => path && works(path, "--version")),
  apt: ["chromium"],
  homebrew: "brew install --cask google-chrome",
};

/** Installs what is missing, saying so, or else prints the one command that would and exits. */
export function ensure(needs) {
  const missing = needs.filter((need) => !need.present());
  if (missing.length === 0) return;
  const names = missing.map((need) => need.name).join(", ");
  const { command, allowed } = installer(missing);
  if (allowed) {
    console.error(`Installing ${names}: ${command}`);
    const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
    spawnSync(command, { shell: true, stdio: ["ignore", "ignore", 2], env });
    if (missing.every((need) => need.present())) return;
  }
  console.error(`error: missing ${names}. Run this, and try again:\n  ${command}`);
  process.exit(1);
}

function installer(missing) {
  if (!works("apt-get", "--version") && works("brew", "--version")) {
    return { command: missing.map((need) => need.homebrew).join(" && "), allowed: true };
  }
  const root = process.getuid?.() === 0;
  const apt = root ? "apt-get" : "sudo apt-get";
  const packages = missing.flatMap((need) => need.apt).join(" ");
  return {
    command: `${apt} update; ${apt} install -y --no-install-recommends ${packages}`,
    allowed: works("apt-get", "--version") && (root || works("sudo", "-n", "true")),
  };
}
