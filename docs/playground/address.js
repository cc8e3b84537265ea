// Keeps the page's state in its address, as in `#text=90m&locale=de&open=dialect-list`. The state is
// the values of its `fields`, and which of its `lists` are open. A fragment is never sent to a server.

/** The characters that a field holds, so that no link can give the page more than it draws at once. */
export const MAX_LENGTH = 2000;

let retry;

export function saveAddress({ fields, lists }) {
  const changed = fields.filter(({ value, defaultValue = '' }) => value !== defaultValue);
  const pairs = [
    ...changed.map(({ name, value }) => [name, value]),
    ...lists.filter(({ open }) => open).map(({ id }) => ['open', id]),
  ];
  const address = new URL(location.href);
  address.hash = new URLSearchParams(pairs);
  clearTimeout(retry);
  try {
    history.replaceState(null, '', address);
  } catch {
    // Safari throws when the address changes too often, as under a held key. Chromium ignores the call.
  }
  if (location.href !== address.href) retry = setTimeout(saveAddress, 1000, { fields, lists });
}

/** The address can only fill in the page's own fields. Other names, and choices that a list lacks, are left out. */
export function loadAddress({ fields, lists }) {
  const given = new URLSearchParams(location.hash.slice(1));
  for (const field of fields) {
    field.value = given.get(field.name)?.slice(0, MAX_LENGTH) ?? field.defaultValue ?? '';
    if (field.selectedIndex === -1) field.value = '';
  }
  for (const list of lists) list.open = given.getAll('open').includes(list.id);
}
