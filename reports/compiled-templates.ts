/** The build replaces this module with one whose templates are compiled already: see `scripts/bundle.ts`. */

import Handlebars from 'handlebars';
import { COMPILE_OPTIONS, templateTexts } from './template-files.ts';

export const handlebars: typeof Handlebars = Handlebars.create();

export const templates: Record<string, Handlebars.TemplateDelegate> = Object.fromEntries(
  templateTexts().map(([name, text]) => [name, handlebars.compile(text, COMPILE_OPTIONS)]),
);
