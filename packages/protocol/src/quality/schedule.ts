import * as z from 'zod/mini';
import type { Schema } from '../codec/schema.js';
import { formatted } from '../codec/values.js';
import { named } from '../codec/wire-form.js';
import { wireObject } from '../codec/wire-object.js';

/** When something runs. */
export interface ScheduleDefinition {
  readonly type: 'Cron';
  /** Minute, hour, day of the month, month and day of the week: `0 9 * * 1-5` is 09:00 on weekdays. */
  readonly cronExpression: string;
  /** The IANA zone of the expression's clock. UTC by default. */
  readonly timeZone?: string;
}

export const scheduleDefinition: Schema<ScheduleDefinition> = named(
  'ScheduleDefinition',
  wireObject<ScheduleDefinition>(() => ({
    type: z.enum(['Cron']),
    cronExpression: z.string(),
    timeZone: z.optional(formatted('time-zone')),
  })),
);
