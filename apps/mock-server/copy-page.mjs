// The explorer is private, so its built files travel inside this package.
import { cpSync, rmSync } from 'node:fs';

const page = new URL('dist/page', import.meta.url);
rmSync(page, { recursive: true, force: true });
cpSync(new URL('../explorer/dist', import.meta.url), page, { recursive: true });
