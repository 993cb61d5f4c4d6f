import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../runner/results/package-info.ts';
import { generatedFiles } from './generate/files.ts';

for (const [path, text] of Object.entries(generatedFiles())) writeFileSync(join(packageRoot, path), text);
