import {
  amount,
  type StockDecision,
  servicePercent,
  targetPercent,
} from '../../runner/advice/compare/stock-findings.ts';
import { stockStandingInWords } from '../../runner/advice/compare/stock-report.ts';
import { span } from '../../runner/advice/compare/wording.ts';
import { aligned } from './terminal.ts';

/** `marked` gives a technique's name with any footnote mark. */
export function stockTable(decision: StockDecision, marked: (technique: string) => string): string {
  const { standings, currency, target } = decision;
  const rows = standings.map((each) => [
    marked(each.technique),
    servicePercent(each.service.value),
    span(each.service, servicePercent),
    amount(each.held, currency),
    each.atTarget ? amount(each.atTarget.held, currency) : '–',
    stockStandingInWords(each, decision),
  ]);
  const heading = ['technique', 'service', '95% interval', 'stock held', `for exactly ${targetPercent(target)}`, ''];
  return aligned([heading, ...rows], (column) => column > 0 && column < heading.length - 1);
}
