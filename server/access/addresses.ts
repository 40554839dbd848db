import { isIPv6 } from 'node:net';
import { networkInterfaces } from 'node:os';

export const listensEverywhere = (host: string): boolean => host === '0.0.0.0' || host === '::';

export const isLoopback = (address: string): boolean => /^(?:(?:::ffff:)?127(?:\.\d+){3}|::1)$/.test(address);

/** Adapters of containers and virtual machines, which other computers cannot reach. */
const VIRTUAL = /^(?:docker|br-|veth|virbr|vmnet|vboxnet|vethernet|virtualbox|vmware|utun|tun|bridge)/i;

/** The address to print and to copy: for "every address", one that another computer can open. */
export function originOf(host: string, port: number, interfaces = networkInterfaces()): string {
  const outward = Object.entries(interfaces)
    .sort(([a], [b]) => Number(VIRTUAL.test(a)) - Number(VIRTUAL.test(b)))
    .flatMap(([, addresses = []]) => addresses)
    .find(
      ({ family, internal, address }) => family === 'IPv4' && !internal && !address.startsWith('169.254.'),
    );
  const address = listensEverywhere(host) ? (outward?.address ?? '127.0.0.1') : host;
  return `http://${isIPv6(address) ? `[${address}]` : address}:${port}`;
}
