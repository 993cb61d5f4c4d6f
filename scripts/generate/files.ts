import type { Metric } from '../../metrics/metric.ts';
import { builtInMethods } from '../../runner/backtest/methods.ts';
import { retestJsonSchema, studyJsonSchema } from '../../runner/study/file/schema.ts';
import type { Technique } from '../../techniques/technique.ts';
import { defaultInWords } from '../cli/parameters.ts';

const NOTICE = '<!-- Made from the registry by `npm run generate`. -->';

const TECHNIQUES = `# Techniques

A spec is a name with optional settings, the same in a study file and on the command line: \`ses(alpha=0.2)\`.
Square brackets hold a list, a setting may be another technique, and braces hold a grid to tune over:
\`combination(of=[ses, sba])\`, \`holt(alpha={0.1, 0.2}, beta={0 to 0.3 by 0.1})\`.

X is demand, F the forecast, and m the step ahead. † marks a reconstruction: no primary source was at hand, so part of
the technique is our own reading. A technique that does not apply to an item gives its reason, and the item is counted.`;

const METRICS = `# Metrics

A metric scores one technique on one item, over all of that item's origins. Settings are written as for a technique:
\`mase(lag=season)\`. An undefined score is recorded with its reason, and never replaced by zero or an epsilon.
Training demand is the item's history before its first origin. A scaled metric, such as \`mase\`, takes its scale from
there once, and uses it at every origin, so that all origins weigh alike and no scored period sets the scale.
† marks a reconstruction.`;

function bestInWords({ best }: Metric): string {
  if (typeof best === 'object') return `Best nearest ${best.nearest}.`;
  return best === 'none' ? 'It describes, and does not rank.' : `Best ${best}.`;
}

function section(method: Technique | Metric): string {
  const { name, summary, equation, reconstruction, parameters } = method;
  const rows = Object.entries(parameters).map(
    ([key, parameter]) => `| \`${key}\` | ${parameter.expects} | ${defaultInWords(parameter)} | ${parameter.summary} |`,
  );
  const paragraphs = [
    `## ${name}${reconstruction ? ' †' : ''}`,
    'best' in method ? `${summary} ${bestInWords(method)}` : summary,
    equation && `\`${equation}\``,
    reconstruction && `Reconstruction: ${reconstruction}`,
    rows.length > 0 && ['| Setting | Takes | If absent | Meaning |', '|---|---|---|---|', ...rows].join('\n'),
  ];
  return paragraphs.filter(Boolean).join('\n\n');
}

function page(introduction: string, methods: readonly (Technique | Metric)[]): string {
  return `${[NOTICE, introduction, ...methods.map(section)].join('\n\n')}\n`;
}

/** The text of each committed file that is made from the source, by its path in the package. */
export function generatedFiles(): Record<string, string> {
  return {
    'docs/techniques.md': page(TECHNIQUES, builtInMethods.techniques),
    'docs/metrics.md': page(METRICS, builtInMethods.metrics),
    'studies/retest.schema.json': `${JSON.stringify(retestJsonSchema(), null, 1)}\n`,
    'studies/study.schema.json': `${JSON.stringify(studyJsonSchema(), null, 1)}\n`,
  };
}
