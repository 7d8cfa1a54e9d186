import * as z from 'zod/mini';
import { listParam, textParam } from '../codec/params.js';
import { rule, type Schema } from '../codec/schema.js';
import { escaped } from '../codec/url.js';
import { listOf, numberedEnum, orElse, versionTime } from '../codec/values.js';
import { described, named } from '../codec/wire-form.js';
import { wireObject, wireParams } from '../codec/wire-object.js';
import { type Endpoint, endpoint } from '../endpoint.js';
import { lineOfText } from '../registry/names.js';
import { type Page, type Paging, pageOf, pagingFields } from '../registry/page.js';

/** Who holds a role. */
export interface Principal {
  readonly principalType: 'Group' | 'User';
  /** A user's or client's id, or a group's id as text. */
  readonly principalId: string;
}

/** A role that a principal has on a path. */
export interface PrincipalRole {
  readonly role: string;
  readonly principal: Principal;
  /** The folder or pattern that the role comes from. Absent on a path's own roles. */
  readonly inheritedFrom?: string;
}

/** A path and roles on it. */
export interface AuthorizationPath {
  /**
   * Starts with `/`. A final `/` makes it a folder, `\/` is a slash in a name, and a name that ends
   * in `*` is a pattern. It has at most 600 characters, and no name that is empty, `.` or `..`.
   */
  readonly path: string;
  readonly roles: readonly PrincipalRole[];
}

/** A path and its own roles, as they are listed. */
export interface AclPath extends AuthorizationPath {
  readonly eTag?: string;
}

/** Which paths to list. */
export interface RoleSearch {
  /** Only paths on which one of these has a role: `u:ann` is a user, and `g:5` a group. */
  readonly principalIds?: readonly string[];
  /**
   * Gives the roles as they were at this time. The emulator reads a time with no offset as UTC. It
   * never prunes this history.
   */
  readonly asOf?: string;
}

const aclPath: Schema<string> = described(
  lineOfText(1, 600).check(
    rule((text) =>
      /^(?!\/)|(?<!\\)\/\/|\/\.\.?(\/|$)/.test(text)
        ? 'Give a path such as /marketdata/system/, with no name that is empty, . or ..'
        : undefined,
    ),
  ),
  { format: 'acl-path' },
);

const principalType = numberedEnum('PrincipalType', ['Group', 'User']);

/** Answers are read with any text, since the service may allow more than a request can hold. */
function rolesOf(text: Schema<string>): Schema<readonly PrincipalRole[]> {
  return listOf(
    wireObject<PrincipalRole>(() => ({
      role: text,
      principal: wireObject<Principal>(() => ({ principalType, principalId: text })),
      inheritedFrom: z.optional(z.string()),
    })),
  );
}

const answerFields = { path: z.string(), roles: orElse(rolesOf(z.string()), () => []) };
const principalId = z
  .string()
  .check(rule((text) => (/^[ug]:./.test(text) ? undefined : 'Give u:USER or g:GROUP_ID.')));

const ACL = 'v2.1/acl';
const CHANGE = {
  method: 'POST',
  path: `${ACL}/roles`,
  safeToRepeat: true,
  body: named(
    'AuthorizationPath',
    wireObject<AuthorizationPath>(() => ({ path: aclPath, roles: rolesOf(lineOfText(1, 250)) })),
  ),
} as const;

const byPath = endpoint({
  method: 'GET',
  path: `${ACL}/me/*path`,
  pathShapes: [`${ACL}/me/:path`],
  params: wireParams<{ path: string }>(() => ({ path: textParam(aclPath) })),
  response: listOf(wireObject<AuthorizationPath>(() => answerFields)),
});

/** The route that reads the roles on a path, inherited ones included. */
export const readRolesByPath: Endpoint<{ path: string }, readonly AuthorizationPath[]> = {
  ...byPath,
  // The path keeps its slashes in the URL, also the final one of a folder.
  encodeRequest: (input) => ({
    ...byPath.encodeRequest(input),
    url: `${ACL}/me${escaped(input.path).replaceAll('%2F', '/')}`,
  }),
};

/** The route that lists paths and their roles. */
export const getRoles: Endpoint<Paging & RoleSearch, Page<AclPath>> = endpoint({
  method: 'GET',
  path: ACL,
  params: wireParams<Paging & RoleSearch>(() => ({
    ...pagingFields,
    principalIds: z.optional(listParam(listOf(principalId))),
    asOf: z.optional(textParam(versionTime)),
  })),
  response: pageOf(wireObject<AclPath>(() => ({ ...answerFields, eTag: z.optional(z.string()) }))),
});

/** The route that replaces a path's roles. */
export const upsertRoles: Endpoint<{ body: AuthorizationPath }, void> = endpoint({
  ...CHANGE,
  path: ACL,
});

/** The route that adds roles to a path. */
export const addRoles: Endpoint<{ body: AuthorizationPath }, void> = endpoint({
  ...CHANGE,
});

/** The route that removes roles from a path. */
export const removeRoles: Endpoint<{ body: AuthorizationPath }, void> = endpoint({
  ...CHANGE,
  method: 'DELETE',
});
