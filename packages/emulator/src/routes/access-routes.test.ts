import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { openSeededService } from '../edge/edge.test-support.js';
import { refusal } from '../emulator.test-support.js';

const PAGE = 'page=1&pageSize=10';
const role = (Role, PrincipalId = 'ann', PrincipalType = 'User') => ({
  Role,
  Principal: { PrincipalType, PrincipalId },
});

describe('groups', () => {
  it('are created, changed and deleted, and an id is not given twice', async () => {
    const { save, get, send } = openSeededService();
    const desk = await save('v2.1/group', { ID: 0, Name: 'Desk', Users: ['ann', 'ann'] });
    expect(desk).toEqual({ ID: 1, ETag: expect.any(String), Name: 'Desk', Users: ['ann'] });
    const changed = await save('v2.1/group/1', { ...desk, Users: ['bob'] }, 'PUT');
    expect(await get('v2.1/group/1')).toEqual(changed);

    const put = (body) => send('v2.1/group/1', { method: 'PUT', body: JSON.stringify(body) });
    await refusal(put(desk), 412);
    expect(await refusal(put({ ID: 2, Name: 'Desk' }))).toContain('the id 2');
    expect((await get(`v2.1/group?${PAGE}`)).Data).toEqual([changed]);

    await save('v2.1/group/1', undefined, 'DELETE');
    await refusal(send('v2.1/group/1'), 404);
    await refusal(send('v2.1/group/1', { method: 'DELETE' }), 404);
    expect(await save('v2.1/group', { Name: 'Risk' })).toMatchObject({ ID: 2, Users: [] });
  });

  it('are principals of the users that they list', async () => {
    const { save, get } = openSeededService();
    for (const Users of [['ann', 'bob'], ['anna'], ['ann']])
      await save('v2.1/group', { Name: 'Desk', Users });
    expect(await get('v2.1/user/principals?user=ann')).toEqual([
      { Principal: 'ann', Type: 'User' },
      { Principal: '1', Type: 'Group' },
      { Principal: '3', Type: 'Group' },
    ]);
  });
});

describe('roles', () => {
  async function withPaths(...paths) {
    const service = openSeededService();
    for (const Path of paths) await service.save('v2.1/acl', { Path, Roles: [role('Reader')] });
    return service;
  }

  it('are replaced, added once and removed', async () => {
    const { save, get } = openSeededService();
    const after = async (method, route, ...Roles) => {
      await save(`v2.1/${route}`, { Path: '/a/', Roles }, method);
      return (await get(`v2.1/acl?${PAGE}`)).Data.map((entry) => entry.Roles);
    };
    const [a, b, c] = [role('A'), role('B', '1'), role('B', '1', 'Group')];
    expect(await after('POST', 'acl', a, a)).toEqual([[a]]);
    expect(await after('POST', 'acl/roles', a, { ...b, InheritedFrom: '/' })).toEqual([[a, b]]);
    expect(await after('DELETE', 'acl/roles', a, c)).toEqual([[b]]);
    expect(await after('POST', 'acl', c)).toEqual([[c]]);
    expect(await after('POST', 'acl')).toEqual([]);
  });

  it('stay inherited when they are read and sent back, but can be copied elsewhere', async () => {
    const { save, get } = await withPaths('/m/');
    const [read] = await get('v2.1/acl/me/m/a');
    await save('v2.1/acl', { ...read, Roles: [...read.Roles, role('Writer')] });
    await save('v2.1/acl', { ...read, Path: '/n' });
    await save('v2.1/acl', { Path: '/m/', Roles: [] });
    expect(await get('v2.1/acl/me/m/a')).toEqual([{ Path: '/m/a', Roles: [role('Writer')] }]);
    expect(await get('v2.1/acl/me/n')).toEqual([{ Path: '/n', Roles: [role('Reader')] }]);
  });

  const STORED = ['/', '/m/', '/m/a', '/m/a/', '/m/ab*', '/m/x*/', '/m/a\\/b c', '/m/a\\//'];

  it.each([
    ['/', '/', ['own']],
    ['/m', '/m', ['/']],
    ['/m/', '/m/', ['own', '/']],
    ['//m/', '/m/', ['own', '/']],
    ['?path=/m/', '/m/', ['own', '/']],
    ['/%2Fm%2F', '/m/', ['own', '/']],
    ['/M/', '/M/', ['/']],
    ['/m/a', '/m/a', ['own', '/m/', '/']],
    ['/m/a/b', '/m/a/b', ['/m/a/', '/m/', '/']],
    ['/m/abc', '/m/abc', ['/m/ab*', '/m/', '/']],
    ['/m/abc/d', '/m/abc/d', ['/m/', '/']],
    ['/m/xy/z', '/m/xy/z', ['/m/x*/', '/m/', '/']],
    ['/m/a%5C/b%20c', '/m/a\\/b c', ['own', '/m/', '/']],
    ['//m/a\\/b c', '/m/a\\/b c', ['own', '/m/', '/']],
    ['/m/a%5C//b', '/m/a\\//b', ['/m/a\\//', '/m/', '/']],
  ])('at acl/me%s are those of %s, from %j', async (url, Path, sources) => {
    const found = await (await withPaths(...STORED)).get(`v2.1/acl/me${url}`);
    const Roles = sources.map((source) => ({
      ...role('Reader'),
      ...(source !== 'own' && { InheritedFrom: source }),
    }));
    expect(found).toEqual([{ Path, Roles }]);
  });

  it('of a pattern are those of each path that it matches', async () => {
    const found = await (await withPaths(...STORED)).get('v2.1/acl/me/m/a*');
    expect(found.map(({ Path }) => Path)).toEqual(['/m/a', '/m/a\\/b c', '/m/ab*']);
  });

  it.each(['', 'a/', '/a//b', '/a/../b', '/a\nb', `/${'a'.repeat(600)}`])(
    'are refused on the path %j',
    async (Path) => {
      const answer = openSeededService().post('v2.1/acl', { Path, Roles: [] });
      expect(await refusal(answer)).toMatch(/^path is /);
    },
  );

  it('are listed by principal', async () => {
    const { save, get, send } = await withPaths('/b');
    await save('v2.1/acl', { Path: '/a', Roles: [role('Reader', '5', 'Group')] });
    await save('v2.1/acl', { Path: '/c', Roles: [role('Reader', '5')] });
    const paths = async (ids) => (await get(`v2.1/acl?${PAGE}&${ids}`)).Data.map((at) => at.Path);
    expect(await paths('principalIds=g:5')).toEqual(['/a']);
    expect(await paths('principalIds=u%3Aann&principalIds=g%3A5')).toEqual(['/a', '/b']);
    expect(await paths('principalIds=u%3Aann,u%3A5')).toEqual(['/b', '/c']);
    expect(await refusal(send(`v2.1/acl?${PAGE}&principalIds=ann`))).toContain('u:USER');
  });

  it.each([
    ['2024-01-01', []],
    ['01%2F01%2F2024%2006%3A00%3A00', ['A']],
    ['2024-01-02T06:59:59%2B01:00', ['A']],
    ['2024-01-02T06:00:00', ['B']],
    ['2024-01-03T06:00:00Z', []],
  ])('as of %s are %j', async (asOf, names) => {
    const { save, get, emulator } = openSeededService();
    for (const [day, route, method, name] of [
      [1, 'acl', 'POST', 'A'],
      [2, 'acl/roles', 'POST', 'B'],
      // The clock goes back, and the change counts from the one before it.
      [1, 'acl/roles', 'DELETE', 'A'],
      [3, 'acl/roles', 'DELETE', 'B'],
    ]) {
      emulator.clock.set(`2024-01-0${day}T06:00:00Z`);
      await save(`v2.1/${route}`, { Path: '/a', Roles: [role(name)] }, method);
    }
    const { Data } = await get(`v2.1/acl?${PAGE}&asOf=${asOf}`);
    expect(Data.flatMap(({ Roles }) => Roles.map(({ Role }) => Role))).toEqual(names);
  });
});

const FIXTURE = new URL('../../../protocol/fixtures/recorded-requests.json', import.meta.url);
const { requests } = JSON.parse(readFileSync(FIXTURE, 'utf8'));
const SYSTEM = { Path: '/marketdata/system/', Roles: [role('Reader')] };
const RECORDED = {
  'ACL, my roles on a path': [200, [SYSTEM]],
  'ACL list': [200, { Count: 0 }],
  'ACL upsert': [204],
  'ACL add': [204],
  'group create': [200, { ID: 6, Name: 'Desk', Users: ['ann'] }],
  'group update': [200, { ID: 5, Name: 'Desk', Users: ['ann'] }],
  'group read': [200, { ID: 5 }],
  'group list': [200, { Count: 5 }],
  'group delete': [204],
  'user principals': [200, [{ Principal: 'ann', Type: 'User' }]],
  'API key create': [200, { Id: 6, UsagePerDay: 100, ExpiresAt: '2024-01-05T10:00:00.000Z' }],
  'API key by key': [404, { detail: expect.stringContaining('no such API key') }],
  'API key by id': [200, { Id: 4 }],
  'API key list': [200, { Count: 0 }],
  'API key delete': [204],
};

it.each(Object.keys(RECORDED))("answers the JS SDK's call: %s", async (name) => {
  const { save, emulator, get } = openSeededService('http://localhost/tenant/');
  for (let id = 1; id <= 5; id++) {
    await save('v2.1/group', { Name: 'Old' });
    await save('v2.1/apikey/entity', {});
  }
  const { method, url, headers, body } = requests.find(({ call }) => call === name);
  if (!body?.path) await save('v2.1/acl', SYSTEM);
  const init = { method, headers, body: JSON.stringify(body) };
  const response = await emulator.fetch(`http://localhost${url}`, init);
  const [status, answer] = RECORDED[name];
  expect(response.status).toBe(status);
  if (answer) expect(await response.json()).toMatchObject(answer);
  expect(await get('v2.1/acl/me/marketdata/system/')).toEqual([SYSTEM]);
});
