import { quality, staleForS } from "../link/store";
import { ChannelCondition } from "../protocol";
import { Empty } from "./Card";
import { Icon } from "./Icon";
import { span } from "./words";

const CONDITIONS: Record<ChannelCondition, string> = {
  [ChannelCondition.UNSPECIFIED]: "Unknown",
  [ChannelCondition.GOOD]: "Good",
  [ChannelCondition.FLAT]: "Flat",
  [ChannelCondition.RAILED]: "Railed",
  [ChannelCondition.NOISY]: "Noisy",
  [ChannelCondition.MAINS]: "Mains hum",
  [ChannelCondition.NOT_A_NUMBER]: "No data",
};

/** Quality comes about once a second. */
const LATE_AFTER_S = 2;

/** The condition of each electrode, in words. */
export function Electrodes() {
  const report = quality.value;
  if (!report) return <Empty>No EEG is arriving.</Empty>;
  const ageS = staleForS(report.timeS + LATE_AFTER_S);
  if (ageS !== undefined) return <Empty>No EEG has arrived for {span(ageS + LATE_AFTER_S)}.</Empty>;
  return (
    <ul class="electrodes" aria-label="Electrodes">
      {report.channels.map(({ name, condition, rmsUv }) => {
        const good = condition === ChannelCondition.GOOD;
        return (
          <li key={name} class={good ? "" : "trouble"} title={CONDITIONS[condition]}>
            <Icon name={good ? "check" : "warning"} />
            <b>{name}</b>
            <small>{good ? `${Math.round(rmsUv)} µV` : CONDITIONS[condition]}</small>
          </li>
        );
      })}
    </ul>
  );
}
