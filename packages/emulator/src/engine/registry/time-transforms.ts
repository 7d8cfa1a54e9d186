import { quote, type TimeTransform, type TimeTransformInput } from '@wellhead/protocol';
import type { Snapshot, StoredDocument, Transaction } from '../../store/store.js';
import { Refusal } from '../refusal.js';
import { labelsOf, listCurves } from './curve.js';
import { nextETag, requireFresh } from './e-tag.js';

const TRANSFORMS = 'transform';

const SYSTEM = {
  type: 'SimpleShift',
  eTag: '00000000-0000-0000-0000-000000000000',
  definedBy: 'System',
  positiveShift: '',
  negativeShift: '',
} as const;

const SYSTEM_TRANSFORMS: readonly TimeTransform[] = [
  { ...SYSTEM, id: 1, name: 'GASDAY66', period: 'Day', positiveShift: 'PT6H' },
  { ...SYSTEM, id: 2, name: 'THERMALYEAR', period: 'Year', negativeShift: 'P3M' },
];

/** A system or user transform, by its id or by its name in any letter case. */
export async function findTimeTransform(
  snapshot: Snapshot,
  idOrName: number | string,
): Promise<TimeTransform | null> {
  const key = typeof idOrName === 'string' ? idOrName.toUpperCase() : idOrName;
  const system = SYSTEM_TRANSFORMS.find(({ id, name }) => id === key || name === key);
  if (system) return system;
  const document = await (typeof key === 'string'
    ? snapshot.findDocument(TRANSFORMS, key)
    : snapshot.getDocument(TRANSFORMS, key));
  return document && toTransform(document);
}

export async function requireTimeTransform(snapshot: Snapshot, id: number): Promise<TimeTransform> {
  const transform = await findTimeTransform(snapshot, id);
  if (transform) return transform;
  throw new Refusal('not-found', `There is no time transform ${id}. List them to find its id.`);
}

export async function listTimeTransforms(
  snapshot: Snapshot,
  userDefined?: boolean,
): Promise<TimeTransform[]> {
  const users = userDefined === false ? [] : await snapshot.listDocuments(TRANSFORMS);
  return [...(userDefined ? [] : SYSTEM_TRANSFORMS), ...users.map(toTransform)];
}

export async function registerTimeTransform(
  writing: Transaction,
  input: TimeTransformInput,
): Promise<TimeTransform> {
  // The counter is stored, so the offset must stay even if system transforms are added.
  return save(writing, 2 + (await writing.nextNumber(TRANSFORMS)), input);
}

export async function updateTimeTransform(
  writing: Transaction,
  id: number,
  input: TimeTransformInput,
): Promise<TimeTransform> {
  const stored = await requireUserTransform(writing, id);
  requireFresh(`The time transform ${stored.name}`, stored.eTag, input.eTag);
  return save(writing, id, input);
}

export async function deleteTimeTransform(writing: Transaction, id: number): Promise<void> {
  const { name } = await requireUserTransform(writing, id);
  const users = (await listCurves(writing)).filter((curve) => curve.transformId === id);
  if (users.length > 0)
    throw new Refusal(
      'conflict',
      `The time transform ${name} is in use by ${labelsOf(users)}. Clear their transformId first.`,
    );
  await writing.deleteDocument(TRANSFORMS, id);
}

async function requireUserTransform(snapshot: Snapshot, id: number): Promise<TimeTransform> {
  const transform = await requireTimeTransform(snapshot, id);
  if (transform.definedBy === 'User') return transform;
  throw new Refusal(
    'invalid',
    `${transform.name} is a system transform, which cannot be changed or deleted. Register one of your own.`,
  );
}

async function save(
  writing: Transaction,
  id: number,
  { name, period, positiveShift = '', negativeShift = '' }: TimeTransformInput,
): Promise<TimeTransform> {
  if (!Number.isNaN(Number(name)))
    throw new Refusal(
      'invalid',
      `A query would read the name ${quote(name)} as an id. Choose a name that is not a number.`,
    );
  const taken = await findTimeTransform(writing, name);
  if (taken && taken.id !== id)
    throw new Refusal(
      'conflict',
      `The time transform ${taken.name} (${taken.id}) has that name. Use it, or choose another name.`,
    );
  const body = JSON.stringify({ name, period, positiveShift, negativeShift });
  const document = { id, name: name.toUpperCase(), eTag: await nextETag(writing), body };
  await writing.putDocument(TRANSFORMS, document);
  return toTransform(document);
}

function toTransform({ id, eTag, body }: StoredDocument): TimeTransform {
  return {
    ...(JSON.parse(body) as TimeTransform),
    type: 'SimpleShift',
    definedBy: 'User',
    id,
    eTag,
  };
}
