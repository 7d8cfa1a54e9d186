#!/usr/bin/env node
// Exists before the first build, so that package managers can link the command.
import '../dist/bin.js';
