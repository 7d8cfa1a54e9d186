import { expect, it } from 'vitest';
import { useDatabasePaths } from './fixtures.test-support.js';
import { openStore } from './open-store.js';
import { describeStoreContract } from './store-contract.test-support.js';

const newPath = useDatabasePaths();

describeStoreContract('memory', () => openStore(':memory:'));
describeStoreContract('SQLite', () => openStore(newPath()));

it.each(['', '  ', 'a\0b', 'data/', 5, null])('refuses %j as a database', async (db) => {
  await expect(openStore(db)).rejects.toMatchObject({ code: 'STORE_BAD_ADDRESS' });
});

it('refuses an address of an unknown kind without showing its password', async () => {
  await expect(openStore('mysql://me:secret@127.0.0.1/db')).rejects.toMatchObject({
    message:
      'mysql:// databases are not supported. Give the path of a SQLite file, a postgres:// address, or :memory:.',
  });
});
