// The linters are optional peers with no range, since a range would block the install. So the entries check.

export const hostTooOld = (host: string, oldest: string, found = 'an older one'): Error =>
  new Error(`css-transforms needs ${host} ${oldest} or later, but found ${found}. Please upgrade ${host}.`);

export function checkHostVersion(host: string, version: string, oldest: string): void {
  if (version.localeCompare(oldest, 'en', { numeric: true }) < 0) throw hostTooOld(host, oldest, version);
}
