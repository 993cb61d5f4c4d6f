/** A fault in what the user supplied. The command line prints the message alone and exits with 2. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
}
