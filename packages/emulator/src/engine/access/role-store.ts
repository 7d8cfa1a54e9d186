import type { AclPath, AuthorizationPath, PrincipalRole } from '@wellhead/protocol';
import type { Snapshot, Transaction } from '../../store/store.js';
import { nextETag } from '../registry/e-tag.js';
import { covers, parsePath } from './acl-path.js';

const PATHS = 'access-path';
const CHANGES = 'access-change';

type Roles = readonly PrincipalRole[];

/** A path's document stays when its last role goes, so that `changedAt` is not lost. */
interface StoredPath {
  readonly roles: Roles;
  /** Epoch milliseconds. */
  readonly changedAt: number;
}

interface RoleChange {
  readonly path: string;
  readonly changedAt: number;
  readonly added: Roles;
  readonly removed: Roles;
}

/** Replaces a path's roles with the given ones, adds those, or removes them. */
export async function changeRoles(
  writing: Transaction,
  action: 'replace' | 'add' | 'remove',
  { path, roles: sent }: AuthorizationPath,
  now: number,
): Promise<void> {
  const document = await writing.findDocument(PATHS, path);
  const { roles: before, changedAt: last }: StoredPath = document
    ? JSON.parse(document.body)
    : { roles: [], changedAt: now };
  // What was read of a path and is sent back must not turn its inherited roles into its own.
  const given = ownRoles(
    action === 'replace' ? sent.filter((role) => !isInherited(role, path)) : sent,
  );
  const added = action === 'remove' ? [] : without(given, before);
  const removed = {
    replace: () => without(before, given),
    add: () => [],
    remove: () => without(given, without(given, before)),
  }[action]();
  if (added.length + removed.length === 0) return;

  // A path's times never go back, so `asOf` sees its changes in the order in which they were made.
  const change: RoleChange = { path, changedAt: Math.max(now, last), added, removed };
  const stored: StoredPath = { roles: applied(before, change), changedAt: change.changedAt };
  const eTag = await nextETag(writing);
  const id = document?.id ?? (await writing.nextNumber(PATHS));
  await writing.putDocument(PATHS, { id, name: path, eTag, body: JSON.stringify(stored) });
  await writing.putDocument(CHANGES, {
    id: await writing.nextNumber(CHANGES),
    name: null,
    eTag,
    body: JSON.stringify(change),
  });
}

/** The paths that have roles now, or had them at the instant `asOf`, in order of path. */
export async function listPaths(snapshot: Snapshot, asOf?: number): Promise<AclPath[]> {
  const paths = await (asOf === undefined ? currentPaths(snapshot) : pathsAt(snapshot, asOf));
  return paths
    .filter(({ roles }) => roles.length > 0)
    .sort((one, other) => (one.path < other.path ? -1 : 1));
}

async function currentPaths(snapshot: Snapshot): Promise<AclPath[]> {
  return (await snapshot.listDocuments(PATHS)).map(({ name, eTag, body }) => ({
    path: name ?? '',
    eTag,
    roles: (JSON.parse(body) as StoredPath).roles,
  }));
}

async function pathsAt(snapshot: Snapshot, asOf: number): Promise<AclPath[]> {
  const paths = new Map<string, AclPath>();
  for (const { eTag, body } of await snapshot.listDocuments(CHANGES)) {
    const change: RoleChange = JSON.parse(body);
    const { path, changedAt } = change;
    if (changedAt <= asOf)
      paths.set(path, { path, eTag, roles: applied(paths.get(path)?.roles ?? [], change) });
  }
  return [...paths.values()];
}

function applied(roles: Roles, { added, removed }: RoleChange): Roles {
  return (removed.length > 0 ? without(roles, removed) : roles).concat(added);
}

function isInherited({ inheritedFrom: source }: PrincipalRole, path: string): boolean {
  return !!source?.startsWith('/') && source !== path && covers(parsePath(source), parsePath(path));
}

/** Each role once, with no `inheritedFrom`. */
function ownRoles(roles: Roles): Roles {
  const entries = roles.map(
    ({ role, principal }) => [identityOf({ role, principal }), { role, principal }] as const,
  );
  return [...new Map(entries).values()];
}

function without(roles: Roles, others: Roles): Roles {
  const excluded = new Set(others.map(identityOf));
  return roles.filter((role) => !excluded.has(identityOf(role)));
}

function identityOf({ role, principal }: PrincipalRole): string {
  return JSON.stringify([role, principal.principalType, principal.principalId]);
}
