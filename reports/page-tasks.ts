/** What the thread that draws a page can be asked to do. */

// A page loads these when it needs them. Here they load as the thread starts, while the results are still being made.
import 'handlebars';
import 'vega';
import 'vega-lite';
import 'yaml';

export { renderStandalonePage } from './study-page.ts';
