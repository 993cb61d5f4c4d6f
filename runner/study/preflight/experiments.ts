/** Whether an experiment can make anything of its data. */

import { InputError } from '../../../datasets/input-error.ts';
import type { Panel } from '../../../datasets/panel.ts';
import { counted } from '../../../datasets/read/wording.ts';
import { suggest } from '../../../datasets/suggest.ts';
import { Backtest } from '../../backtest/backtest.ts';
import { Feed } from '../../backtest/feed.ts';
import { type ExperimentSpec, HORIZON_OF_FORECASTS } from '../file/data-schema.ts';
import type { Path } from '../file/source.ts';
import { checkForecastCount } from '../forecast-table.ts';
import type { Review } from '../review/review.ts';
import type { Scenario } from '../scenario.ts';

function checkAttribute(key: unknown, name: string, panels: readonly Panel[]): void {
  if (panels.some(({ attributes }) => attributes.has(name))) return;
  if (/^\d+$/.test(name)) throw new InputError(`"${name}" is text. Write the number ${name}, without quotes.`);
  const known = new Set(panels.flatMap(({ attributes }) => [...attributes.keys()]));
  if (key === 'window') known.add('expanding');
  const cure = known.size > 0 ? suggest(name, known) : 'The data has no attributes.';
  throw new InputError(`This must be a number, or an attribute of the items. None is called "${name}". ${cure}`);
}

/** The places where an experiment takes a length from an attribute. */
function attributesNamed({ protocol, techniques }: ExperimentSpec): [Path, string][] {
  const lengths: [Path, unknown][] = [
    ...(['horizon', 'train', 'window'] as const).map((key): [Path, unknown] => [['protocol', key], protocol[key]]),
    ...Object.entries(techniques).map(([label, entry]): [Path, unknown] => [
      ['techniques', label, 'window'],
      Object(entry).window,
    ]),
  ];
  return lengths.filter(
    (each): each is [Path, string] =>
      typeof each[1] === 'string' && !['expanding', HORIZON_OF_FORECASTS].includes(each[1]),
  );
}

function whyNoneFits(panel: Panel, { protocol }: ExperimentSpec): string | undefined {
  const backtest = new Backtest(new Feed(panel), protocol);
  let [longest, reason] = [0, ''];
  for (let item = 0; item < panel.ids.length; item++) {
    const unfit = backtest.prepare(item);
    if (unfit === undefined) return undefined;
    const length = panel.offsets[item + 1] - panel.offsets[item];
    if (length >= longest) [longest, reason] = [length, unfit];
  }
  const { horizon, train = 1, origins = 1 } = protocol;
  const needed = typeof horizon === 'number' && typeof train === 'number' ? train + origins - 1 + horizon : 0;
  if (needed <= longest) return `${reason}.`;
  const cure = `Lower ${['horizon', 'origins', 'train'].filter((key) => Object(protocol)[key] > 1).join(' or ')}`;
  return `the history is too short. The protocol needs ${counted(needed, 'period')}, and the longest has ${longest}. ${
    longest > 1 ? cure : 'Give a longer history'
  }.`;
}

/** Before any forecast is made. */
export async function reviewProtocol(scenario: Scenario, name: string, review: Review | undefined): Promise<void> {
  const spec = scenario.spec.experiments[name];
  const { source } = scenario.context.study;
  const path = ['experiments', name];
  const panels: (Panel | undefined)[] = [];
  for (const dataset of spec.dataset) panels.push(await scenario.panel(dataset));
  if (review && panels.every((panel) => panel !== undefined)) {
    for (const [place, attribute] of attributesNamed(spec)) {
      source.at([...path, ...place], () => checkAttribute(place.at(-1), attribute, panels));
    }
  }
  for (const [place, panel] of panels.entries()) {
    if (!panel?.ids.length) continue;
    if (spec.output === 'forecasts') source.at(path, () => checkForecastCount(panel, spec));
    const cause = review && !spec.forecasts && whyNoneFits(panel, spec);
    if (cause) review.add([...path, 'protocol'], `No item of "${spec.dataset[place]}" can be forecast: ${cause}`);
  }
}

/** After the scoring: techniques and metrics that applied to no item. */
export async function reviewScores(scenario: Scenario, name: string, review: Review): Promise<void> {
  const path = ['experiments', name];
  if (review.doubts.some((doubt) => String(doubt.path) === String([...path, 'protocol']))) return;
  const { table, exclusions } = await scenario.experiment(name);
  const left = exclusions();
  if (left.size === 0) return;
  for (const [dataset, technique, metric, what] of left.only(['dataset', 'technique', 'metric', 'what']).toData()
    .rows) {
    const [kind, reason] = String(what).split(/: (.*)/s);
    if (kind !== 'not applicable' && table.size > 0) continue;
    const text = `No ${metric === 'all' ? 'result' : metric} on "${dataset}" for ${technique === 'all' ? 'any technique' : technique}: ${reason}.`;
    review.add(path, text, technique === 'all' && metric === 'all' ? 'warning' : 'cause');
  }
}
