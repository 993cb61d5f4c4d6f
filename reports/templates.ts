import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { packageRoot } from '../runner/results/package-info.ts';
import { capitalised, fixed } from './format.ts';
import { templateLibrary } from './libraries.ts';

type Render = (name: string, view: object) => string;

/** In the order of the cascade. */
const STYLESHEET_PARTS = ['theme', 'text', 'verdicts', 'opening', 'dots', 'retest', 'claims', 'exhibits', 'media'];
const SCRIPT_PARTS = ['latex', 'tables', 'folds'];
const folder = join(packageRoot, 'reports', 'templates');

/** Indentation would be repeated for every cell, and a checkout's line endings would change the bytes. */
function read(file: string): string {
  return readFileSync(join(folder, file), 'utf8')
    .replaceAll('\r\n', '\n')
    .replace(/^ *\/\*.*\*\/\n|^ +/gm, '');
}

function curled(text: string): string {
  return text.replace(/(?<=[\p{L}\d])'(?=\p{L})|(?<=s)'(?= )/gu, '’');
}

function load(): Render {
  const handlebars = templateLibrary().create();
  const escapeText = handlebars.escapeExpression;
  const helpers = {
    capitalised,
    integer: (value: number): string => fixed(value, 0),
    prose: (text: string): object =>
      new handlebars.SafeString(
        text
          .split(/`([^`]+)`/)
          .map((part, index) => (index % 2 === 1 ? `<code>${escapeText(part)}</code>` : escapeText(curled(part))))
          .join(''),
      ),
  };
  handlebars.registerHelper(helpers);
  // Naming the helpers spares a search for one at every value.
  const knownHelpers = Object.fromEntries(Object.keys(helpers).map((name) => [name, true]));
  const options = { preventIndent: true, knownHelpers, knownHelpersOnly: true };
  const templates = Object.fromEntries(
    readdirSync(folder)
      .filter((file) => file.endsWith('.hbs'))
      .map((file) => [basename(file, '.hbs'), handlebars.compile(read(file), options)]),
  );
  handlebars.registerPartial(templates);
  const script = SCRIPT_PARTS.map((part) => read(`script/${part}.js`)).join('');
  const assets = {
    stylesheet: STYLESHEET_PARTS.map((part) => read(`stylesheet/${part}.css`)).join(''),
    script,
    scriptHash: createHash('sha256').update(script).digest('base64'),
  };
  return (name: string, view: object): string => templates[name]({ ...view, assets });
}

let render: Render | undefined;

/** Fills `templates/<name>.hbs`, which may use any other template as a partial. */
export function renderTemplate(name: string, view: object): string {
  render ??= load();
  return render(name, view);
}
