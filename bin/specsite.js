#!/usr/bin/env node
import "../lib/builder/cli/main.js";
