const MOST_CHARACTERS = 2 ** 16;
/** Ctrl-C is seen only between two writes, so slow pieces are not waited for. */
const LONGEST_WAIT_MS = 100;

/** Joins small pieces of text, since a write for each line would cost more than making it. */
export function* gathered(pieces: Iterable<string>): Generator<string> {
  let text = '';
  let began = performance.now();
  for (const piece of pieces) {
    text += piece;
    if (text.length < MOST_CHARACTERS && performance.now() - began < LONGEST_WAIT_MS) continue;
    yield text;
    text = '';
    began = performance.now();
  }
  yield text;
}
