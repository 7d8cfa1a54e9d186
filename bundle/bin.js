#!/usr/bin/env node
import '@wellhead/mock-server/bin';
