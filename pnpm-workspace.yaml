packages: [packages/*, apps/*, examples, test]
verifyDepsBeforeRun: install
engineStrict: true
shellEmulator: true
updateNotifier: false
ignoredBuiltDependencies: [msw, esbuild]
