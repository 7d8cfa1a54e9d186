import * as z from 'zod/mini';
import { textParam } from '../codec/params.js';
import { eTag, listOf, orElse } from '../codec/values.js';
import { named } from '../codec/wire-form.js';
import { type Fields, wireObject, wireParams } from '../codec/wire-object.js';
import { type Endpoint, endpoint } from '../endpoint.js';
import { idParam, lineOfText, noIdYet } from '../registry/names.js';
import { type Page, type Paging, pageOf, pagingFields } from '../registry/page.js';

/** A group of users to save. */
export interface AuthGroupInput {
  /** Absent or 0 on creating: the service gives the id. */
  readonly id?: number;
  /** The `eTag` of the group as it was read. With it, an update is refused if the group has changed since. */
  readonly eTag?: string;
  readonly name: string;
  /** The members' ids. Default: none. */
  readonly users?: readonly string[];
}

/** A group of users, which can be given roles. */
export interface AuthGroup extends AuthGroupInput {
  readonly id: number;
  readonly eTag: string;
  readonly users: readonly string[];
}

/** A user, or a group that the user is in. */
export interface UserPrincipal {
  /** The user's id, or the group's id as text. */
  readonly principal: string;
  /** `User` or `Group`. */
  readonly type: string;
}

const line = lineOfText(1, 250);
const NAMES = { id: 'ID' };

const inputFields = (): Fields<AuthGroupInput> => ({
  id: z.optional(z.int()),
  eTag: z.optional(eTag),
  name: line,
  users: z.optional(listOf(line)),
});

const group = named(
  'AuthGroup',
  wireObject<AuthGroup>(
    () => ({
      id: z.int(),
      eTag: orElse(z.string(), () => ''),
      name: z.string(),
      users: orElse(listOf(z.string()), () => []),
    }),
    NAMES,
  ),
);

const GROUPS = 'v2.1/group';
const ONE = { path: `${GROUPS}/:id`, params: idParam };

/** The route that creates a group. */
export const createAuthGroup: Endpoint<{ body: AuthGroupInput }, AuthGroup> = endpoint({
  method: 'POST',
  path: GROUPS,
  body: named(
    'AuthGroupInput',
    wireObject<AuthGroupInput>(() => ({ ...inputFields(), id: noIdYet }), NAMES),
  ),
  response: group,
});

/** The route that reads a group. */
export const readAuthGroup: Endpoint<{ id: number }, AuthGroup> = endpoint({
  method: 'GET',
  ...ONE,
  response: group,
});

/** The route that lists groups. */
export const readAuthGroups: Endpoint<Paging, Page<AuthGroup>> = endpoint({
  method: 'GET',
  path: GROUPS,
  params: wireParams<Paging>(() => pagingFields),
  response: pageOf(group),
});

/** The route that updates a group. */
export const updateAuthGroup: Endpoint<{ id: number; body: AuthGroupInput }, AuthGroup> = endpoint({
  method: 'PUT',
  ...ONE,
  body: named('AuthGroupInput', wireObject(inputFields, NAMES)),
  response: group,
});

/** The route that deletes a group. */
export const removeAuthGroup: Endpoint<{ id: number }, void> = endpoint({
  method: 'DELETE',
  ...ONE,
});

/** The route that lists a user's principals. */
export const readUserPrincipals: Endpoint<{ user: string }, readonly UserPrincipal[]> = endpoint({
  method: 'GET',
  path: 'v2.1/user/principals',
  params: wireParams<{ user: string }>(() => ({ user: textParam(line) })),
  response: listOf(wireObject<UserPrincipal>(() => ({ principal: z.string(), type: z.string() }))),
});
