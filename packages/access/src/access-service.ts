import { type CallOptions, type ClientConfig, HttpClient } from '@wellhead/http';
import { allPages, checkFields, onePage } from '@wellhead/http/internal';
import * as api from '@wellhead/protocol';
import { knownFields } from '@wellhead/protocol/internal';

/**
 * Groups, roles on paths, and API keys. A `read…s` or `getRoles` call gives one page, by default the
 * first 100 items, and the matching `iterate…` gives them all.
 *
 * @example
 * ```ts
 * import { AccessService } from '@wellhead/sdk';
 *
 * const access = new AccessService({ baseUrl: 'http://127.0.0.1:4750/', apiKey: 'dev' });
 * const { key } = await access.createApiKey({ usagePerDay: 1000, description: 'Dashboard' });
 * ```
 */
export class AccessService {
  readonly #http: HttpClient;

  /** Give an `HttpClient` to share its connection with other services. */
  constructor(options: ClientConfig | HttpClient) {
    this.#http = HttpClient.from(options);
  }

  /** Creates a group, and returns it with its id. */
  async createAuthGroup(group: api.AuthGroupInput, options?: CallOptions): Promise<api.AuthGroup> {
    const body = { id: 0, ...checked(group, api.createAuthGroup, 'createAuthGroup') };
    return this.#http.call(api.createAuthGroup, { body }, options);
  }

  /** The group with this id, or null if there is none. */
  async readAuthGroup(id: number, options?: CallOptions): Promise<api.AuthGroup | null> {
    return this.#http.find(api.readAuthGroup, { id }, options);
  }

  /** One page of the groups. */
  async readAuthGroups(
    paging: Partial<api.Paging> = {},
    options?: CallOptions,
  ): Promise<api.Page<api.AuthGroup>> {
    const page = onePage(paging, api.readAuthGroups, 'readAuthGroups');
    return this.#http.call(api.readAuthGroups, page, options);
  }

  /** Every group. */
  iterateAuthGroups(
    paging: { readonly pageSize?: number } = {},
    options?: CallOptions,
  ): AsyncIterable<api.AuthGroup> {
    return allPages(paging, api.readAuthGroups, 'iterateAuthGroups', (page) =>
      this.readAuthGroups(page, options),
    );
  }

  /** Replaces a group's name and users. A stale `eTag` is a `ConflictError`. */
  async updateAuthGroup(
    id: number,
    group: api.AuthGroupInput,
    options?: CallOptions,
  ): Promise<api.AuthGroup> {
    const body = { id, ...checked(group, api.updateAuthGroup, 'updateAuthGroup') };
    return this.#http.call(api.updateAuthGroup, { id, body }, options);
  }

  /**
   * Deletes a group. An unknown id is a `NotFoundError`. Its roles stay, and its id is not used
   * again.
   */
  async removeAuthGroup(id: number, options?: CallOptions): Promise<void> {
    return this.#http.call(api.removeAuthGroup, { id }, options);
  }

  /** The user, and each group that the user is in. */
  async readUserPrincipals(
    user: string,
    options?: CallOptions,
  ): Promise<readonly api.UserPrincipal[]> {
    return this.#http.call(api.readUserPrincipals, { user }, options);
  }

  /**
   * The roles on a path, inherited ones included. A pattern gives an item for each path that it
   * matches. The path's own roles come first, and then the inherited ones from the nearest folder
   * up.
   */
  async readRolesByPath(
    path: string,
    options?: CallOptions,
  ): Promise<readonly api.AuthorizationPath[]> {
    return this.#http.call(api.readRolesByPath, { path }, options);
  }

  /** One page of the paths that have roles of their own. */
  async getRoles(
    search: api.RoleSearch & Partial<api.Paging> = {},
    options?: CallOptions,
  ): Promise<api.Page<api.AclPath>> {
    return this.#http.call(api.getRoles, onePage(search, api.getRoles, 'getRoles'), options);
  }

  /** Every path that has roles of its own. */
  iterateRoles(
    search: api.RoleSearch & { readonly pageSize?: number } = {},
    options?: CallOptions,
  ): AsyncIterable<api.AclPath> {
    return allPages(search, api.getRoles, 'iterateRoles', (page) => this.getRoles(page, options));
  }

  /**
   * Replaces a path's own roles. A role that the path inherits, as its `inheritedFrom` says, is left
   * out, so what `readRolesByPath` gives can be changed and sent back. No ETag is checked.
   */
  async upsertRoles(body: api.AuthorizationPath, options?: CallOptions): Promise<void> {
    return this.#http.call(api.upsertRoles, { body }, options);
  }

  /** Adds roles to a path, and keeps those that it has. Adding a role twice changes nothing. */
  async addRoles(body: api.AuthorizationPath, options?: CallOptions): Promise<void> {
    return this.#http.call(api.addRoles, { body }, options);
  }

  /** Removes these of a path's own roles. Removing an absent one changes nothing. */
  async removeRoles(body: api.AuthorizationPath, options?: CallOptions): Promise<void> {
    return this.#http.call(api.removeRoles, { body }, options);
  }

  /** Creates a key for this tenant. The secret is the result's `key`. */
  async createApiKey(input: api.ApiKeyInput = {}, options?: CallOptions): Promise<api.ApiKey> {
    const body = { id: 0, ...checked(input, api.createApiKey, 'createApiKey') };
    return this.#http.call(api.createApiKey, { body }, options);
  }

  /** The key with this id, or null if there is none. */
  async readApiKeyById(id: number, options?: CallOptions): Promise<api.ApiKey | null> {
    return this.#http.find(api.readApiKeyById, { id }, options);
  }

  /** The key with this secret, or null if there is none. The secret travels in the URL, where a proxy may log it. */
  async readApiKeyByKey(key: string, options?: CallOptions): Promise<api.ApiKey | null> {
    return this.#http.find(api.readApiKeyByKey, { key }, options);
  }

  /** One page of the keys, or of one user's. A key with a limit or an expiry lists only itself. */
  async readApiKeys(
    search: { readonly userId?: string } & Partial<api.Paging> = {},
    options?: CallOptions,
  ): Promise<api.Page<api.ApiKey>> {
    return this.#http.call(
      api.readApiKeys,
      onePage(search, api.readApiKeys, 'readApiKeys'),
      options,
    );
  }

  /** Every key, or every key of one user. */
  iterateApiKeys(
    search: { readonly userId?: string; readonly pageSize?: number } = {},
    options?: CallOptions,
  ): AsyncIterable<api.ApiKey> {
    return allPages(search, api.readApiKeys, 'iterateApiKeys', (page) =>
      this.readApiKeys(page, options),
    );
  }

  /** Deletes a key, which is refused from then on. An unknown id is a `NotFoundError`. */
  async deleteApiKey(id: number, options?: CallOptions): Promise<void> {
    return this.#http.call(api.deleteApiKey, { id }, options);
  }
}

/** Refuses unknown fields: a misspelt `expiresAt`, for example, would make a key that never expires. */
function checked<Body>(body: Body, route: api.Route<unknown>, method: string): Body {
  checkFields(body, method, { fields: knownFields(route, 'body') });
  return body;
}
