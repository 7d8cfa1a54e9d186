import * as z from 'zod/mini';
import { numberParam, textParam } from '../codec/params.js';
import type { Schema } from '../codec/schema.js';
import { eTag, listOf, numberedEnum, orElse, positiveInteger, time } from '../codec/values.js';
import { named } from '../codec/wire-form.js';
import { type Fields, wireObject, wireParams } from '../codec/wire-object.js';
import { type Endpoint, endpoint } from '../endpoint.js';
import { idParam, lineOfText } from '../registry/names.js';
import { type Page, type Paging, pageOf } from '../registry/page.js';
import { type QualityEvent, qualityEvent } from './assignments.js';
import {
  flag,
  idFilter,
  idsFilter,
  QUALITY,
  type SortedPaging,
  sortedPagingFields,
  textFilter,
  type WithMarketData,
} from './listing.js';
import { type ScheduleDefinition, scheduleDefinition } from './schedule.js';
import { optionalText } from './status.js';

/**
 * When an alert is sent: at each change of status, or on a schedule with the changes since its last
 * run. An `OnEvent` alert has no runs, and its events are those of each assignment's feed.
 */
export type TriggerConfig =
  | { readonly type: 'OnEvent' }
  | { readonly type: 'Scheduled'; readonly scheduleDefinition: ScheduleDefinition };

/** One mail of an alert. The emulator stores its recipients, and sends nothing. */
export interface MailNotification {
  readonly recipients: readonly string[];
}

/** An alert to save. It reports nothing until it is assigned to a curve. */
export interface QualityAlertInput {
  /** Absent or 0 on creating: the service gives the id. */
  readonly id?: number;
  readonly name: string;
  readonly triggerConfig: TriggerConfig;
  readonly mailNotifications?: readonly MailNotification[];
  /** The `eTag` of the alert as it was read. With it, an update is refused if the alert has changed since. */
  readonly eTag?: string;
  /** Ignored: the service counts the versions. */
  readonly version?: number;
}

/** A saved alert. Its `version` rises with each update. */
export type QualityAlert = Required<QualityAlertInput>;

/** Which alerts to list. */
export interface QualityAlertListing extends SortedPaging {
  /** A part of the name, in any letter case. */
  readonly name?: string;
  /** Only the alerts that are assigned to this curve. */
  readonly marketDataId?: number;
  /** Only the alerts of curves that one of these quality rules checks. */
  readonly ruleIds?: readonly number[];
}

/** Which of an alert's events to give. With `page` or `pageSize` they come as a page. */
export type AlertEventListing = Partial<Paging> & WithMarketData;

/** What a scheduled alert reports at one time. */
export interface AlertEvents<Events = readonly QualityEvent[] | Page<QualityEvent>> {
  /** ISO text in UTC. Absent if the alert has not run at the time asked for. */
  readonly scheduleTime?: string;
  /** The changes of status since the run before, oldest first. */
  readonly events: Events;
}

// As in a rule's configuration, the server checks which fields belong together.
const triggerConfig = wireObject<Record<string, unknown>>(() => ({
  type: numberedEnum('AlertType', ['OnEvent', 'Scheduled']),
  scheduleDefinition: z.optional(scheduleDefinition),
})) as Schema<unknown> as Schema<TriggerConfig>;

function mailsTo(recipient: Schema<string>): Schema<readonly MailNotification[]> {
  const mail = wireObject<MailNotification>(() => ({
    recipients: orElse(listOf(recipient), () => []),
  }));
  return listOf(mail);
}

const inputFields = (): Fields<QualityAlertInput> => ({
  id: z.optional(z.int()),
  name: lineOfText(1, 250),
  triggerConfig,
  mailNotifications: z.optional(mailsTo(lineOfText(1, 320))),
  eTag: z.optional(eTag),
  version: z.optional(z.int()),
});
const body = named('QualityAlertInput', wireObject(inputFields));

export const qualityAlert: Schema<QualityAlert> = named(
  'QualityAlert',
  wireObject<QualityAlert>(() => ({
    id: z.int(),
    name: z.string(),
    triggerConfig,
    mailNotifications: orElse(mailsTo(z.string()), () => []),
    eTag: orElse(z.string(), () => ''),
    version: z.int(),
  })),
);

const ALERTS = `${QUALITY}/alertrule`;
const ONE = { path: `${ALERTS}/:id`, params: idParam };
const id = numberParam(positiveInteger);

/** The route that creates an alert. */
export const createAlert: Endpoint<{ body: QualityAlertInput }, QualityAlert> = endpoint({
  method: 'POST',
  path: ALERTS,
  body,
  response: qualityAlert,
});

/** The route that reads an alert. */
export const readAlert: Endpoint<{ id: number }, QualityAlert> = endpoint({
  method: 'GET',
  ...ONE,
  response: qualityAlert,
});

/** The route that lists alerts. */
export const readAlerts: Endpoint<QualityAlertListing, Page<QualityAlert>> = endpoint({
  method: 'GET',
  path: ALERTS,
  params: wireParams<QualityAlertListing>(() => ({
    ...sortedPagingFields(),
    name: textFilter,
    marketDataId: idFilter,
    ruleIds: idsFilter,
  })),
  response: pageOf(qualityAlert),
});

/** The route that updates an alert. */
export const updateAlert: Endpoint<{ id: number; body: QualityAlertInput }, QualityAlert> =
  endpoint({ method: 'PUT', ...ONE, body, response: qualityAlert });

/** The route that deletes an alert. */
export const deleteAlert: Endpoint<{ id: number }, void> = endpoint({
  method: 'DELETE',
  ...ONE,
});

type ScheduleQuery = { id: number; lastN?: number };

/** The route that lists the times of an alert's runs. */
export const readAlertSchedule: Endpoint<ScheduleQuery, readonly string[]> = endpoint({
  method: 'GET',
  path: `${ONE.path}/schedule`,
  params: wireParams<ScheduleQuery>(() => ({ id, lastN: idFilter })),
  response: listOf(z.string()),
});

type LastRun = AlertEventListing & { id: number };
type Run = LastRun & { scheduleTime: string };

const runFields = (): Fields<LastRun> => ({
  id,
  page: idFilter,
  pageSize: idFilter,
  includeMarketData: flag,
});
const alertEvents = named(
  'AlertEvents',
  wireObject<AlertEvents>(() => ({
    scheduleTime: optionalText,
    events: orElse(z.union([listOf(qualityEvent), pageOf(qualityEvent)]), () => []),
  })),
);

// The router tries routes in order of name, so `latest` is matched here before it is taken for a time.
/** The route that lists the events of an alert's last run. */
export const readAlertLastEvents: Endpoint<LastRun, AlertEvents> = endpoint({
  method: 'GET',
  path: `${ONE.path}/schedule/latest/events`,
  params: wireParams(runFields),
  response: alertEvents,
});

/** The route that lists the events of an alert's run. */
export const readAlertRunEvents: Endpoint<Run, AlertEvents> = endpoint({
  method: 'GET',
  path: `${ONE.path}/schedule/:scheduleTime/events`,
  params: wireParams<Run>(() => ({ ...runFields(), scheduleTime: textParam(time) })),
  response: alertEvents,
});
