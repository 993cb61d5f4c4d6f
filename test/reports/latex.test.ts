import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { toLatex } from '../../reports/templates/script/latex.js';

const cell = (text) => toLatex([['name'], [text]], 'A table', '').split('\n')[8];

/** Every character beyond ASCII in the studies, and in what the techniques and metrics say of themselves. */
function printedSymbols() {
  const texts = ['studies', 'techniques', 'metrics'].flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((file) => /\.(yaml|csv|ts)$/.test(file))
      .map((file) => readFileSync(join(folder, file), 'utf8')),
  );
  return [...new Set(texts.join('').match(/\P{M}\p{M}+|\P{ASCII}/gu))];
}

const GREEK = [...'αβγδεζηθικλμνξοπρςστυφχψωΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ'];

// The commands are those of the LaTeX manual's tables of symbols.
it.each([
  ['SD by λ and κ', 'SD by $\\lambda$ and $\\kappa$'],
  ['σ̂² ≤ x₀', '$\\hat{\\sigma}$\\textsuperscript{2} $\\le$ x\\textsubscript{0}'],
  ['Größe, £5', 'Gr\\"{o}\\ss{}e, \\pounds{}5'],
  ['轴', '\\ifdefined\\Umathcode 轴\\else{[U+8F74]}\\fi{}'],
])('sets %s', (text, latex) => {
  expect(cell(text)).toBe(`${latex} \\\\`);
});

it('has a command for every Greek letter, and for every symbol that we print', () => {
  expect([...GREEK, ...printedSymbols()].filter((symbol) => /\P{ASCII}/u.test(cell(symbol)))).toEqual([]);
});

it.skipIf(spawnSync('kpsewhich', ['booktabs.sty']).status !== 0)('compiles with pdfLaTeX, whatever the text', () => {
  const folder = mkdtempSync(join(tmpdir(), 'hindcast-latex-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const symbols = [...GREEK, ...printedSymbols(), ...'轴жą😀é½™€\\{}$&#^_~%<|', '#\u0301', '1️⃣'];
  const table = toLatex([['name'], ['[a]'], ...symbols.map((symbol) => [symbol])], symbols.join(' '), 'Synthetic data');
  const preamble = '\\documentclass{article}\\usepackage{booktabs}';
  writeFileSync(join(folder, 'a.tex'), `${preamble}\n\\begin{document}\n${table}\\end{document}\n`);
  const { stdout, status } = spawnSync('pdflatex', ['-halt-on-error', '-draftmode', 'a.tex'], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect(status, stdout).toBe(0);
});
