import { type Browser, chromium } from "playwright-core";

/** Starts the browser that `SUBSEQ_BROWSER` names. It can reach no host but this machine. */
export function launch(): Promise<Browser> {
  return chromium.launch({
    executablePath: process.env.SUBSEQ_BROWSER,
    args: [
      "--disable-gpu",
      "--no-proxy-server",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ],
  });
}

export const SCREEN = { viewport: { width: 1280, height: 800 } };

/** Generous, since a busy machine must not fail a test. */
export const PATIENCE = 120_000;
