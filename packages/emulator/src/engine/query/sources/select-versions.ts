import type { TimeRange, VersionSelector } from '@wellhead/protocol';
import { formatDate } from '@wellhead/series/calendar';
import type { Lane } from '../../../store/store.js';
import { versionOfLane } from '../../points/lanes.js';
import { resolveWindow, wallOf } from '../periods/window.js';

/** The lanes of the versions that a selector picks. Like `lanes`, they are oldest first. */
export async function selectVersions(
  lanes: readonly Lane[],
  selector: VersionSelector,
  today: number,
  hasValueInWindow: (lane: Lane) => Promise<boolean>,
): Promise<readonly Lane[]> {
  switch (selector.kind) {
    case 'MUV': {
      const limit = selector.limit === undefined ? Infinity : wallOf(selector.limit);
      return lanes.filter(({ lane }) => versionOfLane(lane) <= limit);
    }
    case 'Version':
      return lanes.filter(({ lane }) => versionOfLane(lane) === wallOf(selector.version));
    case 'MostRecent':
      return within(lanes, selector.range, today).slice(-1);
    case 'LastOfDays':
      return lastOfEach(within(lanes, selector.range, today), (date) => date);
    case 'LastOfMonths':
      return lastOfEach(within(lanes, selector.range, today), (date) => date.slice(0, 7));
    case 'LastN': {
      const newest: Lane[] = [];
      for (const lane of [...lanes].reverse())
        if (newest.length < selector.count && (await hasValueInWindow(lane))) newest.push(lane);
      return newest.reverse();
    }
  }
}

function within(lanes: readonly Lane[], range: TimeRange | undefined, today: number): Lane[] {
  const { from, to } = range ? resolveWindow(range, today) : { from: -Infinity, to: Infinity };
  return lanes.filter(({ lane }) => versionOfLane(lane) >= from && versionOfLane(lane) < to);
}

function lastOfEach(lanes: readonly Lane[], groupOf: (date: string) => string): Lane[] {
  const groups = lanes.map(
    (lane) => [groupOf(formatDate(versionOfLane(lane.lane))), lane] as const,
  );
  return [...new Map(groups).values()];
}
