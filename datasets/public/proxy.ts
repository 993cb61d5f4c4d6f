import { InputError } from '../input-error.ts';

/** The way out to the network. */
export interface Route {
  /** For the message of a failure; it never holds an address, which may carry a password. */
  readonly remark: string;
  fetch(url: string, signal: AbortSignal): Promise<Response>;
  close(): Promise<void>;
}

/** As in curl, the lower-case name wins, and an address with no scheme means http. */
function proxyIn(variable: string): { name: string; address: string } | undefined {
  const name = [variable.toLowerCase(), variable].find((each) => process.env[each]?.trim());
  if (!name) return undefined;
  const given = (process.env[name] as string).trim();
  const address = given.includes('://') ? given : `http://${given}`;
  if (/^https?:/i.test(address) && URL.canParse(address)) return { name, address };
  throw new InputError(`${name} is not the address of an HTTP proxy. Write it as http://host:port, or unset it.`);
}

/** Node's own `fetch` pays no heed to HTTPS_PROXY, HTTP_PROXY and NO_PROXY. */
export async function routeFromEnvironment(): Promise<Route> {
  const [secure, plain] = [proxyIn('HTTPS_PROXY'), proxyIn('HTTP_PROXY')];
  const first = secure ?? plain;
  if (!first) return { remark: '', fetch: (url, signal) => fetch(url, { signal }), close: async () => {} };
  const undici = await import('undici');
  const dispatcher = new undici.EnvHttpProxyAgent({
    httpsProxy: first.address,
    httpProxy: plain?.address ?? '',
    noProxy: process.env.no_proxy || process.env.NO_PROXY || '',
    // Many proxies open a tunnel to the port of https alone.
    proxyTunnel: false,
  });
  return {
    remark: `${first.name} is set, so check the proxy. `,
    fetch: (url, signal) => undici.fetch(url, { signal, dispatcher }) as Promise<Response>,
    close: () => dispatcher.destroy(),
  };
}
