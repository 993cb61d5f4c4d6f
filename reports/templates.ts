import { createHash } from 'node:crypto';
import { handlebars, templates } from './compiled-templates.ts';
import { capitalised, fixed } from './format.ts';
import { type COMPILE_OPTIONS, readTemplateFile } from './template-files.ts';

/** In the order of the cascade. */
const STYLESHEET_PARTS = ['theme', 'text', 'verdicts', 'opening', 'dots', 'retest', 'claims', 'exhibits', 'media'];
const SCRIPT_PARTS = ['latex', 'tables', 'folds'];

function curled(text: string): string {
  return text.replace(/(?<=[\p{L}\d])'(?=\p{L})|(?<=s)'(?= )/gu, '’');
}

function prose(text: string): object {
  const { escapeExpression, SafeString } = handlebars;
  return new SafeString(
    text
      .split(/`([^`]+)`/)
      .map((part, index) =>
        index % 2 === 1 ? `<code>${escapeExpression(part)}</code>` : escapeExpression(curled(part)),
      )
      .join(''),
  );
}

handlebars.registerHelper({
  capitalised,
  integer: (value: number): string => fixed(value, 0),
  prose,
} satisfies Record<keyof typeof COMPILE_OPTIONS.knownHelpers, unknown>);
handlebars.registerPartial(templates);

function readAssets(): object {
  const script = SCRIPT_PARTS.map((part) => readTemplateFile(`script/${part}.js`)).join('');
  return {
    stylesheet: STYLESHEET_PARTS.map((part) => readTemplateFile(`stylesheet/${part}.css`)).join(''),
    script,
    scriptHash: createHash('sha256').update(script).digest('base64'),
  };
}

let assets: object | undefined;

/** Fills `templates/<name>.hbs`, which may use any other template as a partial. */
export function renderTemplate(name: string, view: object): string {
  assets ??= readAssets();
  return templates[name]({ ...view, assets });
}
