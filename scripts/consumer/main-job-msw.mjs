import { createEmulator } from '@wellhead/emulator';
import { createHandlers } from '@wellhead/emulator/msw';
import { setupServer } from 'msw/node';

const emulator = createEmulator();
const grid = { start: '2025-03-29', granularity: 'Hour', timeZone: 'Europe/Berlin' };
await emulator.seed([
  { provider: 'Grid', name: 'load', series: { ...grid, unit: 'MW', values: Array(71).fill(10) } },
]);

const server = setupServer(...createHandlers(emulator, { baseUrl: 'SERVER_URL' }));
server.listen({ onUnhandledRequest: 'error' });
await import('./main-job.mjs');
server.close();
