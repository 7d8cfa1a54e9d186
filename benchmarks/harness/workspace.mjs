import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

/** The absolute path of a file or folder of the repository. */
export const pathOf = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** The workspace's own copy of a dependency: `dependencyOf('packages/http', 'axios')`. */
export const dependencyOf = (folder, name) => createRequire(pathOf(`${folder}/package.json`))(name);
