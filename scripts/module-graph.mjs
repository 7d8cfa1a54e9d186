/** Whether static imports lead from one of the `roots` to the module `id`, in rolldown's `graph`. */
export function isImportedBy(roots, id, graph) {
  const importers = new Set(graph.getModuleInfo(id)?.importers);
  for (const importer of importers) {
    if (roots.includes(importer)) return true;
    for (const next of graph.getModuleInfo(importer)?.importers ?? []) importers.add(next);
  }
  return false;
}
