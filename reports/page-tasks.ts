/** What the thread that draws a page can be asked to do. */

import { drawChart } from './charts/draw.ts';

// A first chart costs several times what later ones do, in loading and compiling. That is paid here, as the thread
// starts, while the results are still being made.
const data = { columns: ['x', 'y', 'low', 'high'], rows: [[2, 'a', 1, 3]] };
await drawChart({ kind: 'interval', x: 'x', y: 'y', low: 'low', high: 'high' }, data, 1);

export { renderPage } from './study-page.ts';
