import { publishedPackages } from '../scripts/published-packages.mjs';

/**
 * The public entries, with each package after those that it depends on. TypeDoc documents a name
 * under the first entry that exports it, so this order puts it under the package that defines it.
 */
export function publicEntries() {
  const packages = new Map(publishedPackages().map((each) => [each.manifest.name, each]));
  const ordered = new Set();
  const add = (each) => {
    for (const name of Object.keys(each.manifest.dependencies ?? {}))
      if (packages.has(name)) add(packages.get(name));
    ordered.add(each);
  };
  packages.forEach(add);
  return [...ordered]
    .flatMap(({ entries }) => entries)
    .filter(({ specifier }) => !specifier.includes('/internal'));
}
