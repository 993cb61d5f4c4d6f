/** What the thread that draws a page can be asked to do. */

import { chartLibraries, templateLibrary } from './libraries.ts';

// A page loads these when it needs them. Here they load as the thread starts, while the results are still being made.
chartLibraries();
templateLibrary();

export { renderStandalonePage } from './study-page.ts';
