// Times as people at the site write them, whatever the zone of the browser.
import { computed } from "@preact/signals";
import { nowS, welcome } from "../link/store";

/** The site's zone, or UTC if it names none or this browser does not know it. */
export const timeZone = computed(() => {
  const name = welcome.value?.site?.timeZone || "UTC";
  try {
    new Intl.DateTimeFormat("en-GB", { timeZone: name });
    return name;
  } catch {
    return "UTC";
  }
});

const formats = computed(() => {
  const format = (parts: Intl.DateTimeFormatOptions) =>
    new Intl.DateTimeFormat("en-GB", { ...parts, timeZone: timeZone.value });
  return {
    time: format({ hour: "2-digit", minute: "2-digit" }),
    day: format({ day: "numeric", month: "short" }),
    year: format({ year: "numeric" }),
  };
});

const dayOf = (timeS: number) => formats.value.day.format(1000 * timeS);
const yearOf = (timeS: number) => formats.value.year.format(1000 * timeS);
const today = computed(() => dayOf(nowS.value));
const thisYear = computed(() => yearOf(nowS.value));

/** The time of day, after as much of the date as differs from today's. */
export function siteTime(timeS: number): string {
  if (Number.isNaN(new Date(1000 * timeS).getTime())) return "–";
  const [time, day, year] = [formats.value.time.format(1000 * timeS), dayOf(timeS), yearOf(timeS)];
  if (year !== thisYear.value) return `${day} ${year}, ${time}`;
  return day === today.value ? time : `${day}, ${time}`;
}
