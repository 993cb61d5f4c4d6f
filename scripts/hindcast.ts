#!/usr/bin/env node
import { guardProcess, reportFailure } from './cli/exit.ts';
import { createProgram } from './cli/program.ts';

guardProcess();
await createProgram().parseAsync().catch(reportFailure);
