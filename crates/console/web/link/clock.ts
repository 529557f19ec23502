import { BRIEFLY, gateway } from "./gateway";

/** One reading of the site clock. Local times are those of `performance.now()`. */
interface Probe {
  localMs: number;
  siteS: number;
  roundTripMs: number;
}

/** With a probe a second, the best is at most 16 s old: under 2 ms of drift at 100 ppm. */
const PROBES_KEPT = 16;
const FIRST_PROBES = 5;

/** The site clock as this window knows it. As in NTP, the probe with the shortest round trip counts. */
class SiteClock {
  /** Site seconds per real second. */
  speed = 1;
  private probes: Probe[] = [];
  private best: Probe = { localMs: 0, siteS: 0, roundTripMs: Infinity };

  /** Takes the time of a first update. Unless it bears out the probes, it serves for display until new ones are in. */
  async greet(speed: number, siteS: number): Promise<void> {
    if (speed !== this.speed || Math.abs(this.localMs(siteS) - performance.now()) > 1000) {
      this.speed = speed > 0 ? speed : 1;
      this.probes = [];
      this.best = { localMs: performance.now(), siteS, roundTripMs: Infinity };
    }
    for (let count = 0; count < FIRST_PROBES; count++) await this.probe();
  }

  /** Whether its readings are fit for an onset. */
  get synchronised(): boolean {
    return this.probes.length >= FIRST_PROBES;
  }

  siteTimeS(localMs = performance.now()): number {
    return this.best.siteS + ((localMs - this.best.localMs) / 1000) * this.speed;
  }

  localMs(siteS: number): number {
    return this.best.localMs + this.realMs(siteS - this.best.siteS);
  }

  /** How long a span of site time really lasts. */
  realMs(spanS: number): number {
    return (spanS * 1000) / this.speed;
  }

  async probe(): Promise<void> {
    const estimate = this.synchronised
      ? { clock: "console", offsetS: this.siteTimeS(0), uncertaintyS: (this.best.roundTripMs / 2000) * this.speed }
      : undefined;
    const sentMs = performance.now();
    // A lost link is the watch's to report.
    const answer = await gateway.syncClock({ estimate }, BRIEFLY).catch(() => undefined);
    if (!answer) return;
    const roundTripMs = performance.now() - sentMs;
    const probe = { localMs: sentMs + roundTripMs / 2, siteS: answer.siteTimeS, roundTripMs };
    // Probes that cannot both be right mean that a clock has stepped, as ours does when the machine sleeps.
    const errorMs = Math.abs(this.localMs(probe.siteS) - probe.localMs);
    if (errorMs > roundTripMs + this.best.roundTripMs + 10) this.probes = [];
    this.probes = [...this.probes.slice(1 - PROBES_KEPT), probe];
    this.best = this.probes.reduce((a, b) => (a.roundTripMs < b.roundTripMs ? a : b));
  }
}

export const clock = new SiteClock();
