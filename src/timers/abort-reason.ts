/** What the platform's own signals abort with, or an `Error` of that name on a host with no `DOMException`. */
export function abortReason(name: 'AbortError' | 'TimeoutError', message: string): Error {
  return typeof DOMException === 'function'
    ? new DOMException(message, name)
    : Object.assign(new Error(message), { name });
}
