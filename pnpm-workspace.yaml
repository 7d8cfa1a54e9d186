packages: [packages/*, apps/*, examples, examples/vitest, test]
verifyDepsBeforeRun: install
engineStrict: true
shellEmulator: true
updateNotifier: false
ignoredBuiltDependencies: [msw, esbuild]
