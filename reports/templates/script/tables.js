// Adds sorting, filtering and export. Every table is complete without it.

const MOST_UNCLIPPED = 20;

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function textOf(node) {
  const copy = node?.cloneNode(true);
  for (const mark of copy?.querySelectorAll('sup') ?? []) mark.remove();
  return copy?.textContent.replace(/\s+/g, ' ').trim() ?? '';
}

function wordsOf(cell) {
  return cell.classList.contains('keyed') ? cell.dataset.value : textOf(cell);
}

function exactValue(cell) {
  return cell.dataset.value === 'null' ? '' : (cell.dataset.value ?? textOf(cell));
}

const collator = new Intl.Collator('en', { numeric: true });

function sortRows(table, header) {
  const sign = header.ariaSort === 'ascending' ? -1 : 1;
  for (const other of header.parentElement.cells) other.ariaSort = null;
  header.ariaSort = sign > 0 ? 'ascending' : 'descending';
  const keyed = [...table.tBodies[0].rows].map((row) => ({ row, key: exactValue(row.cells[header.cellIndex]) }));
  keyed.sort(({ key: a }, { key: b }) => {
    if (a === '' || b === '') return (a === '') - (b === '');
    return sign * (Number.isNaN(a - b) ? collator.compare(a, b) : a - b);
  });
  table.tBodies[0].append(...keyed.map(({ row }) => row));
}

// A long table starts with its first rows, so that the page can be read past it.
function clip(table) {
  const button = element('button', { type: 'button' });
  const show = (isClipped) => {
    table.classList.toggle('clipped', isClipped);
    button.textContent = isClipped ? `Show all ${table.tBodies[0].rows.length} rows` : 'Show fewer rows';
  };
  button.onclick = () => {
    show(!table.classList.contains('clipped'));
    button.scrollIntoView({ block: 'nearest' });
  };
  show(true);
  table.parentElement.after(element('div', { className: 'more' }, button));
}

function sortAndFilter(table) {
  for (const header of table.tHead.rows[0].cells) {
    header.append(element('button', { type: 'button', onclick: () => sortRows(table, header) }, ...header.childNodes));
  }
  const rows = [...table.tBodies[0].rows];
  const status = element('span', { role: 'status' }, `${rows.length} rows`);
  const input = element('input', { type: 'search', placeholder: 'Filter rows', ariaLabel: 'Filter rows' });
  input.oninput = () => {
    const words = input.value.toLowerCase().split(/\s+/);
    for (const row of rows) {
      const text = [...row.cells].map((cell) => wordsOf(cell).toLowerCase()).join(' ');
      row.hidden = !words.every((word) => text.includes(word));
    }
    table.classList.toggle('filtered', input.value !== '');
    const part = input.value ? `${rows.filter((row) => !row.hidden).length} of ` : '';
    status.textContent = `${part}${rows.length} rows`;
  };
  return [input, status];
}

// A grid packs several values into a cell, so it is exported as one row for each claim.
function gridRows(table) {
  const parts = { published: 'span', ours: 'b', corrected: 'ins', interval: 'small', verdict: 'i' };
  const present = Object.entries(parts).filter(([, tag]) => table.querySelector(`td ${tag}`));
  const [names, columns] = [...table.tHead.rows].map((row) => [...row.querySelectorAll('th')].map(textOf));
  const rows = [...table.querySelectorAll('td[id]')].map((cell) => {
    const keys = [...cell.parentElement.querySelectorAll('th')].map(textOf);
    return [
      ...keys,
      columns[cell.cellIndex - keys.length],
      ...present.map(([, tag]) => textOf(cell.querySelector(tag))),
    ];
  });
  return [[...names, ...present.map(([name]) => name)], ...rows];
}

function rowsOf(table, read) {
  if (table.classList.contains('grid')) return gridRows(table);
  return [...table.rows].filter((row) => !row.hidden).map((row) => [...row.cells].map(read));
}

function toCsv(table) {
  const field = (text) => {
    const isFormula = /^[=+\-@＝＋－＠]/.test(text) && !/^[+-][\d.]+(e[+-]?\d+)?%?$/i.test(text);
    const inert = isFormula ? `'${text}` : text;
    return /[",;]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
  };
  return rowsOf(table, exactValue)
    .map((row) => `${row.map(field).join(',')}\n`)
    .join('');
}

function exportButton(label, file, write) {
  const onclick = () => {
    const href = URL.createObjectURL(new Blob([write()]));
    element('a', { href, download: file }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  };
  return element('button', { type: 'button', title: `Save this table as ${label}`, onclick }, label);
}

for (const table of document.querySelectorAll('[data-export] table')) {
  const exhibit = table.closest('[data-export]');
  const exports = [
    exportButton('CSV', `${exhibit.dataset.export}.csv`, () => toCsv(table)),
    exportButton('LaTeX', `${exhibit.dataset.export}.tex`, () =>
      toLatex(
        rowsOf(table, wordsOf),
        ...['[data-title]', '.evidence'].map((part) => textOf(exhibit.querySelector(part))),
      ),
    ),
  ];
  if (table.classList.contains('sortable')) {
    table.parentElement.before(element('div', { className: 'tools' }, ...sortAndFilter(table), ...exports));
    if (table.classList.contains('data') && table.tBodies[0].rows.length > MOST_UNCLIPPED) clip(table);
  } else {
    table.parentElement.after(element('div', { className: 'tools after' }, ...exports));
  }
}
