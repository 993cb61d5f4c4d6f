/** As it opens, no page is taller than this, in pixels on a screen 1,280 wide. */
const TALLEST = 6000;
/** Heights are only estimated, and fonts differ. */
const SAFETY = 0.88;
const CHARACTERS_A_LINE = 100;

/** The height left on a page. The parts that matter most ask first, and a part that finds no room starts folded. */
export class Room {
  private left: number;

  /** `taken` is the height of what the page always shows. */
  constructor(taken: number) {
    this.left = SAFETY * TALLEST - taken;
  }

  take(height: number): boolean {
    if (height > this.left) return false;
    this.left -= height;
    return true;
  }

  /** The first items, for as long as there is room, and the rest. */
  split<Item>(items: readonly Item[], heightOf: (item: Item) => number): { shown: Item[]; folded: Item[] } {
    const end = items.findIndex((item) => !this.take(heightOf(item)));
    return end < 0 ? { shown: [...items], folded: [] } : { shown: items.slice(0, end), folded: items.slice(end) };
  }
}

export function lineCount(text: string): number {
  return Math.ceil(text.length / CHARACTERS_A_LINE);
}

export function textHeight(...paragraphs: readonly string[]): number {
  return paragraphs.reduce((sum, text) => sum + (text ? 6 + 24 * lineCount(text) : 0), 0);
}
