/** Lower case and without accents. Where an abbreviation could mean two months, the earlier language wins. */
const LANGUAGES = {
  english: 'january february march april may june july august september october november december',
  german: 'januar februar marz april mai juni juli august september oktober november dezember',
  french: 'janvier fevrier mars avril mai juin juillet aout septembre octobre novembre decembre',
  spanish: 'enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre',
  portuguese: 'janeiro fevereiro marco abril maio junho julho agosto setembro outubro novembro dezembro',
  italian: 'gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre',
  dutch: 'januari februari maart april mei juni juli augustus september oktober november december',
  danish: 'januar februar marts april maj juni juli august september oktober november december',
  swedish: 'januari februari mars april maj juni juli augusti september oktober november december',
  norwegian: 'januar februar mars april mai juni juli august september oktober november desember',
  polish: 'styczen luty marzec kwiecien maj czerwiec lipiec sierpien wrzesien pazdziernik listopad grudzien',
  finnish: 'tammikuu helmikuu maaliskuu huhtikuu toukokuu kesakuu heinakuu elokuu syyskuu lokakuu marraskuu joulukuu',
};
const IRREGULAR = { mrz: 3, mrt: 3, maerz: 3, janner: 1 };
const SHORTEST = 3;

const MONTHS = new Map<string, number>(Object.entries(IRREGULAR));
for (const names of Object.values(LANGUAGES)) {
  names.split(' ').forEach((name, index) => {
    for (let length = SHORTEST; length <= name.length; length++) {
      if (!MONTHS.has(name.slice(0, length))) MONTHS.set(name.slice(0, length), index + 1);
    }
  });
}
// Both juin and juillet begin so.
MONTHS.delete('jui');

/** The month, from 1, that a plain lower-case word names or abbreviates. */
export function monthNamed(word: string): number | undefined {
  return MONTHS.get(word);
}
