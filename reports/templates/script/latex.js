// Sets any text for plain pdfLaTeX, with no package. The parts of the script are joined into one module.

function pairs(list, write) {
  return list.split(/\s+/).map((pair) => [pair[0], write(pair.slice(1))]);
}

const GREEK = String.raw`α\alpha β\beta γ\gamma δ\delta ε\varepsilon ϵ\epsilon ζ\zeta η\eta θ\theta ϑ\vartheta ι\iota
  κ\kappa λ\lambda μ\mu ν\nu ξ\xi οo π\pi ϖ\varpi ρ\rho ϱ\varrho σ\sigma ς\varsigma τ\tau υ\upsilon φ\phi ϕ\phi χ\chi
  ψ\psi ω\omega Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Υ\Upsilon Φ\Phi Ψ\Psi Ω\Omega`;
const LIKE_LATIN = 'ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX';
const SYMBOLS = String.raw`−- ±\pm ∓\mp ×\times ÷\div ·\cdot ⋅\cdot •\bullet ∗\ast √\surd ≤\le ≥\ge ≠\ne ≈\approx ∼\sim
  ≡\equiv ∝\propto ∞\infty ∑\Sigma ∏\Pi ∆\Delta ∫\int ∂\partial ∈\in ∅\emptyset →\to ←\gets ↑\uparrow ↓\downarrow
  ⇒\Rightarrow ⌊\lfloor ⌋\rfloor ⌈\lceil ⌉\rceil ‖\| ′' ″'' °^\circ ✓\surd ✗\times ℓ\ell µ\mu`;
const TEXT = String.raw`\textbackslash ~textasciitilde ^textasciicircum <textless >textgreater |textbar †dag ‡ddag §S ¶P
  ‘textquoteleft ’textquoteright “textquotedblleft ”textquotedblright –textendash —textemdash …ldots £pounds €texteuro
  ¢textcent ¥textyen ©copyright ®textregistered ™texttrademark ‰textperthousand ßss æae ÆAE œoe ŒOE øo ØO łl ŁL ıi`;
/** Combining marks, and the commands that set them over or under a letter. */
const ACCENTS = new Map(
  pairs('\u0300` \u0301\' \u0302^ \u0303~ \u0304= \u0306u \u0307. \u0308" \u030ar \u030bH \u030cv \u0327c', String),
);
const MATHS = new Map([...pairs(GREEK, String), ...pairs(SYMBOLS, String)]);
const COMMANDS = new Map([
  ...[...MATHS].map(([character, command]) => [character, `$${command}$`]),
  ...pairs(LIKE_LATIN, String),
  ...pairs(TEXT, (name) => `\\${name}{}`),
  ...[...'&%$#_{}'].map((character) => [character, `\\${character}`]),
  // After the end of a row, a bare bracket or star would be read as an argument.
  ...[...'[*'].map((character) => [character, `{${character}}`]),
]);
const MATHS_ACCENTS = { '\u0302': 'hat', '\u0303': 'tilde', '\u0304': 'bar' };

// A letter with its marks. Undefined where pdfLaTeX has no way to set it.
function latexLetter(letter) {
  if (COMMANDS.has(letter)) return COMMANDS.get(letter);
  if (/^[ -~]$/.test(letter)) return letter;
  const [base, mark, ...others] = letter.normalize('NFD');
  if (others.length === 0 && /[a-z]/i.test(base) && ACCENTS.has(mark)) return `\\${ACCENTS.get(mark)}{${base}}`;
  if (MATHS.has(base) && MATHS_ACCENTS[mark]) return `$\\${MATHS_ACCENTS[mark]}{${MATHS.get(base)}}$`;
  const plain = letter.normalize('NFKC').replace('⁄', '/');
  if (plain === letter) return undefined;
  if (/[²³¹ʰ-ʸᴬ-ᵡ⁰-ⁿ]/.test(letter)) return `\\textsuperscript{${latexText(plain)}}`;
  return /[ᵢ-ᵪ₀-ₜ]/.test(letter) ? `\\textsubscript{${latexText(plain)}}` : latexText(plain);
}

// XeLaTeX and LuaLaTeX get the letter itself, and pdfLaTeX its number, so that the file always compiles.
function foreignLetter(letter) {
  const numbers = [...letter].map((part) => `U+${part.codePointAt(0).toString(16).toUpperCase().padStart(4, '0')}`);
  return `\\ifdefined\\Umathcode ${letter.replace(/[^\p{L}\P{ASCII}]/gu, '')}\\else{[${numbers.join(' ')}]}\\fi{}`;
}

function latexText(text) {
  return text.replace(/\P{M}\p{M}*|\p{M}+/gu, (letter) => latexLetter(letter) ?? foreignLetter(letter));
}

export function toLatex([header, ...body], title, evidence) {
  const align = header.map((_, column) => (body.every((row) => !/[a-df-z]/i.test(row[column])) ? 'r' : 'l'));
  const line = (row) => `${row.map(latexText).join(' & ')} \\\\`;
  const dagger = body.flat().some((text) => text.includes('†')) ? '. † A reconstruction' : '';
  const caption = title + (evidence && ` (${evidence.toLowerCase()})`) + dagger;
  return [
    '% Needs \\usepackage{booktabs}',
    '\\begin{table}',
    '\\centering',
    `\\caption{${latexText(caption)}}`,
    `\\begin{tabular}{${align.join('')}}`,
    '\\toprule',
    line(header),
    '\\midrule',
    ...body.map(line),
    '\\bottomrule',
    '\\end{tabular}',
    '\\end{table}\n',
  ].join('\n');
}
